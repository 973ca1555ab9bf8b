(* Written by `verify coq`, format 1. *)

(* The rules for sums, products, integrals and limits (verify/kernel/binder_rules.py), each with its proof.
   A rule with subproofs returns the assumptions that it leaves open. *)

From Coq Require Import Reals List Lra Lia FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Ranges Terms Continuity.
Import ListNotations.
Local Open Scope R_scope.

(** * What the rules share *)

Definition only_if (test : bool) (left_open : list fact) := if test then Some left_open else None.

Lemma only_if_ok test fs left_open : only_if test fs = Some left_open -> test = true /\ fs = left_open.
Proof. now destruct test; intros [=]. Qed.

Definition is_new x e := negb (mentions x e).
Definition ignore x := all (fun f => negb (about x f)).
Definition beyond s granted := except granted (assumptions s).

Lemma is_new_ok x e : is_new x e = true -> forall p t, eval (update p x t) e = eval p e.
Proof. intros Free%negb_true_iff p t. now apply eval_free. Qed.

Lemma new_body x k shape a b parts : is_new x (Bind k shape a b parts) = true ->
  is_new x a = true /\ is_new x b = true /\ forall p t, body (update p x t) shape parts = body p shape parts.
Proof. unfold is_new. cbn [mentions]. destruct (mentions x b), (mentions x a), (any (mentions x) parts) eqn:Free; try easy. auto using body_free. Qed.

Lemma ignore_ok p x t fs : ignore x fs = true -> hold p fs -> hold (update p x t) fs.
Proof. intros Free Hold f Listed. rewrite holds_free; [auto |]. now apply negb_true_iff, (all_ok _ _ Free). Qed.

Lemma subproof_ok p s granted f : valid s -> same_fact (conclusion s) f = true -> hold p (beyond s granted) -> hold p granted -> holds p f.
Proof. intros Valid Same Rest Granted. exact (proj1 (same_fact_ok _ _ _ Same) (Valid _ (except_ok _ _ _ Granted Rest))). Qed.

(* The binder in 0 < binder. *)
Definition flag {A} k f (otherwise : A) (use : expr -> expr -> expr -> list expr -> A) := match rhs f with
  | Bind l shape a b parts => if binder_beq l k &&& same (lhs f) Zero &&& relation_beq (rel f) Less then use shape a b parts else otherwise
  | _ => otherwise
  end.

Lemma flag_ok {A} k f (otherwise result : A) use : flag k f otherwise use = result -> otherwise <> result ->
  exists shape a b parts, use shape a b parts = result /\ rhs f = Bind k shape a b parts /\
    forall p, holds p f <-> 0 < apply_binder k (body p shape parts) (eval p a) (eval p b).
Proof.
  destruct f as [l r [| | | | | kind shape a b parts]]; try easy. unfold flag. cbn [lhs rel rhs].
  destruct (binder_beq kind k &&& same l Zero &&& relation_beq r Less) eqn:Form; [| easy].
  apply andb_prop in Form as [[->%internal_binder_dec_bl Same]%andb_prop ->%internal_relation_dec_bl]. intros ? _.
  exists shape, a, b, parts. do 2 (split; [easy |]). intro p. unfold holds. simpl. rewrite (same_ok p _ _ Same). simpl. now rewrite real_0.
Qed.

(* Turns facts into statements about real numbers. *)
Local Ltac in_reals :=
  rewrite ?hold_cons, ?hold_nil; unfold holds; cbn [lhs rel rhs related integer_fact eval apply1 apply2];
  rewrite ?body_at_ok; cbn [eval apply2]; rewrite ?update_same, ?real_0, ?real_1.

(** * Unfold *)

(* The cases of a binder's definition, each with its conditions. *)
Definition definition_of e : list (list fact * expr) := match e with
  | Bind k shape a b parts =>
      let over_integers f neutral := [
        ([Fact b Less a], neutral);
        ([integer_fact b; Fact a AtMost b], Op2 f (Bind k shape a (Op2 Sub b One) parts) (body_at shape parts b));
        ([], Bind k shape (Op1 Ceil a) (Op1 Floor b) parts)] in
      match k with
      | SumOf => over_integers Add Zero | ProductOf => over_integers Mul One | IntegralOf => [([Fact a Equal b], Zero)] | _ => []
      end
  | _ => []
  end.

Definition unfolds premises f :=
  any (fun case => same_fact f (Fact (lhs f) Equal (snd case)) &&& all (among premises) (fst case)) (definition_of (lhs f)).

Lemma unfolds_ok p premises f : hold p premises -> unfolds premises f = true -> holds p f.
Proof.
  intros Premises (case & Listed & [Same Met%(all_among_ok p)]%andb_prop)%any_ok; [| easy]. apply (same_fact_ok _ _ _ Same). clear Same.
  destruct (lhs f) as [| | | | | [] shape a b parts]; simpl in Listed; repeat destruct Listed as [<- | Listed]; try easy;
    revert Met; cbn [fst snd]; in_reals; cbn [apply_binder]; intro Met; try (now apply sum_last); try (now apply product_last);
    unfold sum_over, product_over; rewrite ?range_whole_ends; trivial; try now rewrite range_empty.
  rewrite (proj1 Met). apply integral_empty.
Qed.

(** * Induction *)

Definition by_induction premises n claim a b passes f :=
  let at_ e := replace_fact (update Var n e) claim in let next := Op2 Add (Var n) One in
  let rest := beyond passes [claim; integer_fact (Var n); Fact a AtMost (Var n); Fact next AtMost b] in
  only_if (is_new n a &&& is_new n b &&& ignore n rest &&& same_fact (conclusion passes) (at_ next) &&& same_fact f (at_ b) &&&
    all (among premises) [integer_fact a; integer_fact b; Fact a AtMost b; at_ a]) rest.

Lemma by_induction_ok p premises n claim a b passes f rest :
  by_induction premises n claim a b passes f = Some rest -> valid passes -> hold p premises -> hold p rest -> holds p f.
Proof.
  assert (At : forall q e, holds q (replace_fact (update Var n e) claim) = holds (update q n (eval q e)) claim).
  { intros. rewrite <- after_update. apply replace_fact_ok. }
  intros [[[[[[NewA NewB]%andb_prop General]%andb_prop Passes]%andb_prop Same]%andb_prop Start]%andb_prop <-]%only_if_ok Valid Premises Rest.
  apply (all_among_ok _ _ _ Premises) in Start. rewrite !hold_cons, At in Start. destruct Start as (A & B & Order & Start & _).
  apply (same_fact_ok _ _ _ Same). rewrite At. apply (integer_induction (fun t => holds (update p n t) claim) _ _ A B Order Start).
  intros t ? ? ? Before. generalize (subproof_ok _ _ _ _ Valid Passes (ignore_ok _ _ t _ General Rest)).
  rewrite At, update_again, hold_cons. cbn [eval apply2]. rewrite update_same, real_1. intros Next. apply Next. split; [easy |].
  in_reals. now rewrite (is_new_ok _ _ NewA), (is_new_ok _ _ NewB).
Qed.

(** * Generalise and Specialise *)

Definition as_fact e := match e with Op2 (Truth r) a b => Fact a r b | _ => Fact Zero Less e end.

Fixpoint as_sequent e := match e with
  | Op2 Implies guard rest => let s := as_sequent rest in Sequent (as_fact guard :: assumptions s) (conclusion s)
  | _ => Sequent [] (as_fact e)
  end.

Lemma as_fact_ok p e : 0 < eval p e <-> holds p (as_fact e).
Proof. destruct e as [| | | | [] |]; try exact (truth_ok _); unfold holds; simpl; now rewrite real_0. Qed.

Lemma as_sequent_ok p e : 0 < eval p e <-> (hold p (assumptions (as_sequent e)) -> holds p (conclusion (as_sequent e))).
Proof.
  induction e as [| | | | [] guard _ rest Rest |]; cbn [as_sequent assumptions conclusion]; rewrite ?hold_nil, ?hold_cons, <- as_fact_ok; try tauto.
  cbn [eval apply2]. rewrite truth_ok. tauto.
Qed.

Definition generalise x instance f := flag Always f None (fun shape _ _ parts =>
  let wanted := as_sequent (body_at shape parts (Var x)) in let rest := beyond instance (assumptions wanted) in
  only_if (is_new x (rhs f) &&& ignore x rest &&& same_fact (conclusion instance) (conclusion wanted)) rest).

Lemma generalise_ok p x instance f rest : generalise x instance f = Some rest -> valid instance -> hold p rest -> holds p f.
Proof.
  intros (shape & a & b & parts & [[[New General]%andb_prop Same]%andb_prop <-]%only_if_ok & Form & ->)%flag_ok Valid Rest; [| easy].
  rewrite Form in New. apply new_body in New as (_ & _ & Body). apply truth_ok. intro t.
  generalize (subproof_ok _ _ _ _ Valid Same (ignore_ok _ _ t _ General Rest)). rewrite <- as_sequent_ok, body_at_ok, Body.
  simpl. now rewrite update_same.
Qed.

Definition specialises premises value f := flag Always (hd falsehood premises) false (fun shape _ _ parts =>
  let instance := as_sequent (body_at shape parts value) in
  same_fact f (conclusion instance) &&& all (among premises) (assumptions instance)).

Lemma specialises_ok p premises value f : hold p premises -> specialises premises value f = true -> holds p f.
Proof.
  intros Premises (shape & a & b & parts & [Same Guards%(all_among_ok _ _ _ Premises)]%andb_prop & Form & Means)%flag_ok; [| easy].
  apply (same_fact_ok _ _ _ Same). revert Guards. apply as_sequent_ok. rewrite body_at_ok. generalize (eval p value).
  apply truth_ok, Means. destruct premises; [easy | apply Premises; now left].
Qed.

(** * Continuous *)

Definition by_continuity x subproofs f := flag IsContinuous f None (fun shape a b parts =>
  let rest := flat_map (fun s => beyond s [Fact (Op2 Min a b) AtMost (Var x); Fact (Var x) AtMost (Op2 Max a b)]) subproofs in
  only_if (is_new x (rhs f) &&& ignore x rest &&&
    is_unbroken x (fun g => any (fun s => same_fact (conclusion s) g) subproofs) (body_at shape parts (Var x))) rest).

Lemma by_continuity_ok p x subproofs f rest :
  (forall s, In s subproofs -> valid s) -> by_continuity x subproofs f = Some rest -> hold p rest -> holds p f.
Proof.
  intros Valid (shape & a & b & parts & [[[New General]%andb_prop Unbroken]%andb_prop <-]%only_if_ok & Form & ->)%flag_ok Rest; [| easy].
  rewrite Form in New. apply new_body in New as (NewA & NewB & Body). apply truth_ok, continuous_between_intro. intros t Between.
  replace (body p shape parts) with (Calculus.along p x (body_at shape parts (Var x)))
    by (extensionality s; unfold Calculus.along; rewrite body_at_ok, Body; simpl; now rewrite update_same).
  revert Unbroken. apply is_unbroken_ok. intros g (s & Listed & Same)%any_ok. apply (ignore_ok _ _ t _ General) in Rest.
  eapply (subproof_ok _ s); [auto | easy | intros h ?; apply Rest, in_flat_map; eauto |].
  in_reals. now rewrite (is_new_ok _ _ NewA), (is_new_ok _ _ NewB).
Qed.

(** * Converges *)

Definition by_comparison y z h start bound moves is_bounded f := flag HasLimit f None (fun shape _ _ parts =>
  let late := Fact start AtMost (Var y) in
  let moving := beyond moves [late; Fact (Var y) AtMost (Var z)] in let bounding := beyond is_bounded [late] in
  let distance := Op1 Abs (Op2 Sub (body_at shape parts (Var z)) (body_at shape parts (Var y))) in
  only_if (all (is_new y) [rhs f; start; bound; Var z] &&& all (is_new z) [rhs f; start; h; Var y] &&&
    (ignore y moving &&& ignore z moving &&& ignore y bounding) &&&
    same_fact (conclusion moves) (Fact distance AtMost (Op2 Sub (replace (update Var y (Var z)) h) h)) &&&
    same_fact (conclusion is_bounded) (Fact h AtMost bound)) (moving ++ bounding)).

Lemma by_comparison_ok p y z h start bound moves is_bounded f rest : valid moves -> valid is_bounded ->
  by_comparison y z h start bound moves is_bounded f = Some rest -> hold p rest -> holds p f.
Proof.
  intros ValidMoves ValidBounded (shape & a & b & parts & [Tests <-]%only_if_ok & Form & ->)%flag_ok; [| easy].
  intros [Moving Bounding]%hold_app. rewrite Form in Tests.
  apply andb_prop in Tests as [[[[NewY NewZ]%andb_prop [[MovingY MovingZ]%andb_prop BoundingY]%andb_prop]%andb_prop Moves]%andb_prop Bounded].
  apply andb_prop in NewY as [(_ & _ & BodyY)%new_body [StartY [BoundY _]%andb_prop]%andb_prop].
  apply andb_prop in NewZ as [(_ & _ & BodyZ)%new_body [StartZ [HZ [Distinct _]%andb_prop]%andb_prop]%andb_prop].
  apply truth_ok, (converges_by_comparison _ (fun t => eval (update p y t) h) (eval p start) (eval p bound)).
  - intros s t Order. assert (Y := is_new_ok _ _ Distinct (update p y s) t). simpl in Y. rewrite update_same in Y.
    generalize (subproof_ok _ _ _ _ ValidMoves Moves (ignore_ok _ _ t _ MovingZ (ignore_ok _ _ s _ MovingY Moving))). in_reals.
    rewrite replace_one_ok, BodyZ, BodyY, Y, (is_new_ok _ _ StartZ), (is_new_ok _ _ StartY), (is_new_ok _ _ HZ). simpl. rewrite update_same.
    replace (eval (update (update _ z t) y t) h) with (eval (update p y t) h); [tauto |].
    apply eval_ext. intros v Mentioned. unfold update. destruct (Nat.eqb v y), (Nat.eqb_spec v z) as [-> |]; trivial.
    apply negb_true_iff in HZ. congruence.
  - intros s Late. generalize (subproof_ok _ _ _ _ ValidBounded Bounded (ignore_ok _ _ s _ BoundingY Bounding)). in_reals.
    rewrite (is_new_ok _ _ StartY), (is_new_ok _ _ BoundY). tauto.
Qed.

(** * Approach *)

Definition is_near_limit premises y g := match g with
  | Fact (Op1 Abs (Op2 Sub value (Bind LimitOf shape a b parts))) Less eps =>
      is_new y (Bind LimitOf shape a b parts) &&& is_new y eps &&&
      all (among premises) [Fact Zero Less (Bind HasLimit shape a b parts); Fact Zero Less eps] &&&
      (same value (body_at shape parts (Var y)) ||| same value (body_at shape parts (Op2 Add (Var y) One)))
  | _ => false
  end.

Definition holds_late premises y g :=
  negb (about y g) ||| same_fact g (integer_fact (Var y)) ||| is_bound y g (rhs g) (lhs g) ||| is_near_limit premises y g.

Definition approach premises y far_out f :=
  only_if (negb (about y f) &&& same_fact (conclusion far_out) f &&& all (holds_late premises y) (assumptions far_out))
    (free_of y (assumptions far_out)).

Definition far_out p y (P : point -> Prop) := exists start, forall n, start <= IZR n -> P (update p y (IZR n)).

Lemma is_near_limit_ok p premises y g : hold p premises -> is_near_limit premises y g = true -> far_out p y (fun q => holds q g).
Proof.
  intro Premises. destruct g as [[| | | f inner | |] r eps]; try discriminate. destruct f; try discriminate.
  destruct inner as [| | | | f value whole |]; try discriminate. destruct f; try discriminate.
  destruct whole as [| | | | | [] shape a b parts]; try discriminate. destruct r; try discriminate.
  intros [[[New NewEps]%andb_prop Known%(all_among_ok _ _ _ Premises)]%andb_prop Value]%andb_prop.
  rewrite !hold_cons in Known. destruct Known as (Exists & Positive & _). unfold holds in Exists, Positive. simpl in Exists, Positive.
  rewrite real_0 in *. destruct (proj1 (truth_ok _) Exists _ Positive) as [start Near]. exists start. intros n Late.
  change (Rabs (eval (update p y (IZR n)) value - eval (update p y (IZR n)) (Bind LimitOf shape a b parts)) < eval (update p y (IZR n)) eps).
  rewrite (is_new_ok _ _ New), (is_new_ok _ _ NewEps). apply new_body in New as (_ & _ & Body).
  apply orb_prop in Value as [Value | Value]; rewrite (same_ok _ _ _ Value), body_at_ok, Body; apply Near; simpl; rewrite update_same, ?real_1; lra.
Qed.

Lemma approach_ok p premises y s f rest : approach premises y s f = Some rest -> valid s -> hold p premises -> hold p rest -> holds p f.
Proof.
  intros [[[Free%negb_true_iff Same]%andb_prop Late]%andb_prop <-]%only_if_ok Valid Premises Rest.
  assert (Each : forall g, In g (assumptions s) -> far_out p y (fun q => holds q g)).
  { intros g Listed. destruct (orb_prop _ _ (all_ok _ _ Late _ Listed)) as [[[H | H]%orb_prop | H]%orb_prop | H].
    - exists 0. intros. rewrite holds_free by now apply negb_true_iff. now apply Rest, filter_In.
    - exists 0. intros n _. apply (same_fact_ok _ _ _ H). exists n. apply update_same.
    - exists (eval p (lhs g) + 1). intros n ?. unfold holds. destruct (is_bound_ok p _ (IZR n) _ _ _ H) as ([-> | ->] & -> & ->); simpl; lra.
    - exact (is_near_limit_ok _ _ _ _ Premises H). }
  assert (far_out p y (fun q => hold q (assumptions s))) as [start All].
  { clear Late Rest. induction (assumptions s) as [| g gs Others]; [now exists 0 |].
    destruct (Each g (in_eq _ _)) as [u First], Others as [v Others]; [auto using in_cons |].
    exists (Rmax u v). intros n ?. apply hold_cons. split; [apply First | apply Others]; eauto using Rle_trans, Rmax_l, Rmax_r. }
  rewrite <- (holds_free _ _ (IZR (Raux.Zceil start)) _ Free). apply (same_fact_ok _ _ _ Same), Valid, All, Raux.Zceil_ub.
Qed.
