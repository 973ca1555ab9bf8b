(* Written by `verify coq`, format 1. *)

(* The kernel's rules (verify/kernel/rules.py) as a program, and the proof that it derives only valid
   sequents. Steps cite terms and earlier steps by their positions. *)

From Coq Require Import Reals List Lra Lia Uint63 FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Table Signs Algebra Calculus Enclosure BinderRules.
Import ListNotations.
Local Open Scope R_scope.

(** * Combine *)

Definition follows premises f combination :=
  let known := stated premises in
  forces (signs_of known combination) (rel f) &&& vanishes known (Op2 Sub (Op2 Sub (rhs f) (lhs f)) combination).

Lemma follows_ok p premises f c : hold p premises -> follows premises f c = true -> holds p f.
Proof.
  intros Known%stated_ok [Forced Vanishes%(vanishes_ok p _ _ Known)]%andb_prop. apply (forces_ok _ _ _ _ Forced).
  simpl in Vanishes. apply Rminus_diag_uniq in Vanishes. rewrite Vanishes. now apply signs_of_ok.
Qed.

(** * Congruence and Rewrite *)

Fixpoint congruent equations a b :=
  among equations (Fact a Equal b) ||| among equations (Fact b Equal a) |||
  match a, b with
  | Op1 f a, Op1 g b => unary_beq f g &&& congruent equations a b
  | Op2 f a a', Op2 g b b' => binary_beq f g &&& congruent equations a' b' &&& congruent equations a b
  | Bind k shape a a' parts, Bind l other b b' others =>
      binder_beq k l &&& (same shape other &&&
      (congruent equations a b &&& (congruent equations a' b' &&& pairwise (congruent equations) parts others)))
  | _, _ => same a b
  end.

Lemma congruent_ok p equations a : hold p equations -> forall b, congruent equations a b = true -> eval p a = eval p b.
Proof.
  intro Equations. induction a as [| | | | | k shape low high parts _ Low High Parts] using expr_induction;
    intros b H; cbn [congruent] in H; apply orb_prop in H as [[H | H]%orb_prop | H];
    try (apply (among_ok p _ _ Equations) in H; now auto); destruct b; try (now apply same_ok); split_tests; simpl.
  - apply internal_unary_dec_bl in H as ->. f_equal. auto.
  - apply internal_binary_dec_bl in H as ->. f_equal; auto.
  - apply internal_binder_dec_bl in H as ->. erewrite (pairwise_ok _ _ _ Parts) by eassumption. f_equal; auto.
    extensionality t. now apply same_ok.
Qed.

(** * Whole *)

Fixpoint is_whole premises e : bool :=
  any (fun f => relation_beq (rel f) Integer &&& same (lhs f) e) premises |||
  match e with
  | Num _ => if integer_value e then true else false
  | Op1 Neg a => is_whole premises a
  | Op1 f _ => is_whole_valued f
  | Op2 (Add | Sub | Mul) a b => is_whole premises a &&& is_whole premises b
  | Op2 Pow a b => is_whole premises a &&& is_whole premises b &&& forces (signs_of (stated premises) b) AtMost
  | Op2 Binomial _ _ => true
  | _ => false
  end.

Lemma is_whole_ok p premises e : hold p premises -> is_whole premises e = true -> is_integer (eval p e).
Proof.
  intro Premises. induction e as [q | | | f a WholeA | f a WholeA b WholeB |]; intros [(g & Stated%Premises & H)%any_ok | H]%orb_prop; try discriminate;
    try (apply andb_prop in H as [Relation%internal_relation_dec_bl <-%(same_ok p)]; unfold holds in Stated; now rewrite Relation in Stated).
  - destruct integer_value eqn:ValueN; [| easy]. eexists. apply integer_value_ok, ValueN.
  - destruct f; try exact (is_whole_valued_ok _ _ H). destruct (WholeA H) as [n ValueN]. exists (- n)%Z. simpl. now rewrite opp_IZR, ValueN.
  - destruct f; try easy; try apply binomial_whole; split_tests; destruct WholeA as [m ValueM], WholeB as [n ValueN]; trivial; simpl; rewrite ValueM, ValueN; unfold is_integer;
      eauto using plus_IZR, minus_IZR, mult_IZR.
    assert (0 <= n)%Z.
    { apply le_IZR, (forces_ok _ _ _ _ H0). rewrite Rminus_0_r, <- ValueN. now apply signs_of_ok, stated_ok. }
    exists (m ^ n)%Z. rewrite power_integer. destruct n; [easy | symmetry; apply Zpower_pos_powerRZ | lia].
Qed.

(** * Table and Instantiate *)

Definition instance values s :=
  Sequent (map (replace_fact values) (assumptions s)) (replace_fact values (conclusion s)).

Lemma instance_ok values s : valid s -> valid (instance values s).
Proof. intros Valid p H. simpl. rewrite replace_fact_ok. apply Valid. intros f Listed. rewrite <- replace_fact_ok. now apply H, in_map. Qed.

(** * Monotone *)

Definition is_stated premises f :=
  among premises f |||
  relation_beq (rel f) AtMost &&& (same (lhs f) (rhs f) ||| among premises (Fact (lhs f) Less (rhs f))).

Lemma is_stated_ok p premises f : hold p premises -> is_stated premises f = true -> holds p f.
Proof.
  intros Premises [H | [Relation%internal_relation_dec_bl H]%andb_prop]%orb_prop; [eauto using among_ok |]. unfold holds. rewrite Relation.
  apply orb_prop in H as [H | H]; [right; now apply same_ok | left; exact (among_ok p _ _ Premises H)].
Qed.

Section Monotone.
Variables (premises : list fact) (subproofs : list sequent) (function : expr) (x : nat) (a b : expr).

Definition holds_between (closed : bool) f :=
  let r := if closed then rel f else AtMost in
  is_bound x f (rhs f) (lhs f) &&& is_stated premises (Fact (lhs f) r a) |||
  is_bound x f (lhs f) (rhs f) &&& is_stated premises (Fact b r (rhs f)).

Definition is_shown needed closed := any (fun s =>
  same_fact (conclusion s) needed &&& all (fun f => negb (about x f) ||| holds_between closed f) (assumptions s)) subproofs.

Definition monotone f :=
  let slope := derivative x function in let r := rel f in
  let at_a := replace (update Var x a) function in let at_b := replace (update Var x b) function in
  is_order r &&& is_stated premises (Fact a r b) &&&
  all (fun condition => is_shown (fst condition) (snd condition)) (regularity x function) &&&
  (same_fact f (Fact at_a r at_b) &&& is_shown (Fact Zero r slope) false |||
   same_fact f (Fact at_b r at_a) &&& is_shown (Fact slope r Zero) false).

Variable p : point.
Hypothesis premises_hold : hold p premises.
Hypothesis subproofs_valid : forall s, In s subproofs -> valid s.
Hypothesis rest_holds : hold p (flat_map (fun s => free_of x (assumptions s)) subproofs).

Lemma is_shown_ok needed closed t : is_shown needed closed = true ->
  (if closed then eval p a <= t <= eval p b else eval p a < t < eval p b) -> holds (update p x t) needed.
Proof.
  intros (s & Subproof & [Same Bounds]%andb_prop)%any_ok Between. apply (same_fact_ok _ _ _ Same), subproofs_valid, free_of_ok; [easy | |].
  { intros f Listed. apply rest_holds, in_flat_map. eauto. }
  intros f Listed About. apply (all_ok _ _ Bounds) in Listed. rewrite About in Listed. unfold holds.
  apply orb_prop in Listed as [Listed | Listed]; apply andb_prop in Listed as [(Relation & -> & ->)%(is_bound_ok p x t) H%(is_stated_ok p _ _ premises_hold)];
    unfold holds in H; destruct closed, Relation as [Relation | Relation]; rewrite Relation in *; simpl in *; lra.
Qed.

Lemma monotone_ok f : monotone f = true -> holds p f.
Proof.
  intros [[[Order Ends%(is_stated_ok p _ _ premises_hold)]%andb_prop Regular]%andb_prop H]%andb_prop.
  assert (At : forall e, eval p (replace (update Var x e) function) = along p x function (eval p e)).
  { intro. rewrite replace_ok. apply eval_ext. intros y _. unfold update. now destruct Nat.eqb. }
  assert (Mean : eval p a = eval p b \/ exists t, eval p a < t < eval p b /\
    along p x function (eval p b) - along p x function (eval p a) = along p x (derivative x function) t * (eval p b - eval p a)).
  { destruct (is_order_ok p (Fact a (rel f) b) Order Ends); [right | now left].
    apply mean_value; [easy | |]; intros t Between g c Shown%(all_ok _ _ Regular) Needed; apply (is_shown_ok _ _ _ Shown); destruct c; simpl; easy || lra. }
  apply orb_prop in H as [H | H]; apply andb_prop in H as [Same Slope]; apply (same_fact_ok _ _ _ Same);
    (destruct Mean as [Change | (t & Between & Change)]; [| apply (is_shown_ok _ _ t) in Slope; [| easy]]);
    unfold holds in *; cbn [lhs rel rhs eval] in *; rewrite !At, ?real_0 in *; try rewrite Change in *;
    destruct (rel f); try easy; unfold along in *; simpl in *; nra.
Qed.

End Monotone.

(** * Limit *)

Definition limit y c eventually f :=
  same_fact f (Fact Zero AtMost (rhs f)) &&& negb (mentions y (rhs f)) &&& negb (mentions y c) &&&
  same_fact (conclusion eventually) (Fact Zero AtMost (Op2 Add (rhs f) (Op2 Div c (Var y)))) &&&
  all (fun g => negb (about y g) ||| is_bound y g (rhs g) (lhs g)) (assumptions eventually).

Lemma limit_ok p y c s f : valid s -> hold p (free_of y (assumptions s)) -> limit y c s f = true -> holds p f.
Proof.
  intros Valid Rest [[[[Form GapFree%negb_true_iff]%andb_prop ConstantFree%negb_true_iff]%andb_prop Same]%andb_prop Bounds]%andb_prop.
  apply (same_fact_ok _ _ _ Form). unfold holds. simpl. rewrite real_0. apply Rnot_lt_le. intro Negative.
  assert (Large : forall (fs : list fact) m, exists t, m < t /\ 0 < t /\ forall g, In g fs -> eval p (lhs g) < t).
  { intros fs m. induction fs as [| g fs (t & ? & ? & Exceeds)].
    - exists (Rabs m + 1). generalize (Rle_abs m) (Rabs_pos m). repeat split; easy || lra.
    - exists (t + Rabs (eval p (lhs g))). generalize (Rle_abs (eval p (lhs g))) (Rabs_pos (eval p (lhs g))).
      repeat split; [| | intros h [<- | ?%Exceeds]]; lra. }
  destruct (Large (assumptions s) (eval p c / - eval p (rhs f))) as (t & Exceeds & Positive & Above).
  assert (H : holds (update p y t) (conclusion s)).
  { apply Valid, free_of_ok; [easy |]. intros g Listed About. generalize (all_ok _ _ Bounds _ Listed) (Above _ Listed). rewrite About. unfold holds.
    intros ([-> | ->] & -> & ->)%(is_bound_ok p y t); simpl; lra. }
  apply (same_fact_ok _ _ _ Same) in H. unfold holds in H. simpl in H. rewrite real_0, !eval_free, update_same in H by easy.
  assert (eval p c / t * t = eval p c) by (field; lra).
  assert (eval p c / - eval p (rhs f) * - eval p (rhs f) = eval p c) by (field; lra). nra.
Qed.

(** * One step of a certificate *)

Inductive rule :=
  | Assume
  | Absurd
  | Table {law} (proof : valid law) (values : list int)
  | Combine (combination : int)
  | Congruence
  | Rewrite
  | Whole
  | Enclose (jointly : bool) (bits degree depth : int) (variables : list int)
  | Cases (left : int) (r : relation) (right if_so if_not : int)
  | Instantiate (values : list (int * int)) (general : int)
  | Monotone (function x a b : int) (subproofs : list int)
  | Limit (y c eventually : int)
  | Unfold
  | Induction (n left : int) (r : relation) (right a b passes : int)
  | Generalise (x instance : int)
  | Specialise (value : int)
  | Continuous (x : int) (subproofs : list int)
  | Converges (y z h start bound moves is_bounded : int)
  | Approach (y far_out : int).

Inductive step := Step (left : int) (r : relation) (right : int) (premises : list int) (by_rule : rule).

Section Step.
Variables (term : int -> expr) (shown : int -> sequent).

Definition name i := match term i with Var x => x | _ => 0%nat end.
Definition by_sequent s f := only_if (same_fact (conclusion s) f) (assumptions s).
Definition natural i := Z.to_nat (to_Z i).

(* The assumptions that the rule leaves open, if it yields the fact f. *)
Definition apply_rule r premises f : option (list fact) := match r with
  | Assume => Some [f]
  | Absurd => only_if (among premises falsehood ||| any (fun g => among premises (negation g)) premises) []
  | @Table law _ values => by_sequent (instance (fun x => nth x (map term values) Zero) law) f
  | Combine c => only_if (follows premises f (term c)) []
  | Congruence => only_if (relation_beq (rel f) Equal &&& congruent premises (lhs f) (rhs f)) []
  | Rewrite => only_if match premises with
      | g :: equations =>
          relation_beq (rel g) (rel f) &&& congruent equations (lhs g) (lhs f) &&& congruent equations (rhs g) (rhs f)
      | [] => false
      end []
  | Whole => only_if (relation_beq (rel f) Integer &&& is_whole premises (lhs f)) []
  | Enclose jointly bits degree depth xs => only_if (is_order (rel f) &&&
      enclosed (Z.to_pos (to_Z bits)) jointly (natural degree) (natural depth) (map name xs) premises (Op2 Sub (rhs f) (lhs f))) []
  | Cases l r h s t => let c := Fact (term l) r (term h) in
      only_if (same_fact (conclusion (shown s)) f &&& same_fact (conclusion (shown t)) f)
        (except [c] (assumptions (shown s)) ++ except [negation c] (assumptions (shown t)))
  | Instantiate values s =>
      by_sequent (instance (fold_left (fun so_far '(x, v) => update so_far (name x) (term v)) values Var) (shown s)) f
  | Monotone g x a b subproofs => let subproofs := map shown subproofs in
      only_if (monotone premises subproofs (term g) (name x) (term a) (term b) f)
        (flat_map (fun s => free_of (name x) (assumptions s)) subproofs)
  | Limit y c s => only_if (limit (name y) (term c) (shown s) f) (free_of (name y) (assumptions (shown s)))
  | Unfold => only_if (unfolds premises f) []
  | Induction n l r h a b s => by_induction premises (name n) (Fact (term l) r (term h)) (term a) (term b) (shown s) f
  | Generalise x s => generalise (name x) (shown s) f
  | Specialise v => only_if (specialises premises (term v) f) []
  | Continuous x subproofs => by_continuity (name x) (map shown subproofs) f
  | Converges y z h start bound s t => by_comparison (name y) (name z) (term h) (term start) (term bound) (shown s) (shown t) f
  | Approach y s => approach premises (name y) (shown s) f
  end.

Definition union fs gs := fold_right (fun f found => if among found f then found else f :: found) gs fs.

Definition take_step (s : step) : option sequent :=
  let (l, r, h, premises, by_rule) := s in
  let f := Fact (term l) r (term h) in let cited := map shown premises in let facts := map conclusion cited in
  option_map (fun left_open => Sequent (union (except facts left_open) (fold_right (fun s => union (assumptions s)) [] cited)) f)
    (apply_rule by_rule facts f).

Hypothesis shown_valid : forall i, valid (shown i).

Lemma apply_rule_ok p r premises f left_open :
  apply_rule r premises f = Some left_open -> hold p premises -> hold p left_open -> holds p f.
Proof.
  intros H Premises Open. destruct r; cbn [apply_rule] in H; [injection H as <-; apply Open; now left | ..];
    try lazymatch type of H with only_if _ _ = _ => apply only_if_ok in H as [H <-] | by_sequent _ _ = _ => apply only_if_ok in H as [H <-] end.
  - apply orb_prop in H as [H | (g & Holds%Premises & H)%any_ok]; apply (among_ok _ _ _ Premises) in H;
      [now apply falsehood_fails in H | now apply negation_ok in H].
  - now apply (same_fact_ok _ _ _ H), instance_ok.
  - exact (follows_ok _ _ _ _ Premises H).
  - apply andb_prop in H as [Relation%internal_relation_dec_bl H]. unfold holds. rewrite Relation. exact (congruent_ok _ _ _ Premises _ H).
  - destruct premises as [| g rest]; [easy |]. destruct (hold_app p [g] rest Premises) as [First Equations]. split_tests.
    apply internal_relation_dec_bl in H. unfold holds.
    rewrite <- H, <- (congruent_ok _ _ _ Equations _ H0), <- (congruent_ok _ _ _ Equations _ H1). apply First. now left.
  - apply andb_prop in H as [Relation%internal_relation_dec_bl H]. unfold holds. rewrite Relation. exact (is_whole_ok _ _ _ Premises H).
  - apply andb_prop in H as [Order H%(enclosed_ok p)]; [| easy]. unfold holds. destruct (rel f); try easy; simpl in *; lra.
  - apply andb_prop in H as [IfSo IfNot]. apply hold_app in Open as [].
    destruct (Classical_Prop.classic (holds p (Fact (term left) r (term right)))) as [Case | Case%negation_ok];
      [apply (same_fact_ok _ _ _ IfSo) | apply (same_fact_ok _ _ _ IfNot)]; now apply shown_valid, (except_ok _ _ _ (hold_one _ _ Case)).
  - now apply (same_fact_ok _ _ _ H), instance_ok.
  - refine (monotone_ok _ _ _ _ _ _ p Premises _ Open _ H). now intros s (i & <- & _)%in_map_iff.
  - exact (limit_ok _ _ _ _ _ (shown_valid _) Open H).
  - exact (unfolds_ok _ _ _ Premises H).
  - eapply by_induction_ok; eauto.
  - eapply generalise_ok; eauto.
  - exact (specialises_ok _ _ _ _ Premises H).
  - refine (by_continuity_ok _ _ _ _ _ _ H Open). now intros s (i & <- & _)%in_map_iff.
  - exact (by_comparison_ok _ _ _ _ _ _ _ _ _ _ (shown_valid _) (shown_valid _) H Open).
  - eapply approach_ok; eauto.
Qed.

Lemma union_ok p fs gs : hold p (union fs gs) -> hold p fs /\ hold p gs.
Proof.
  induction fs as [| f fs IH]; [easy |]. simpl. destruct among eqn:Among; intro H.
  - destruct (IH H). split; [intros g [<- |] |]; eauto using among_ok.
  - destruct (hold_app p [f] _ H) as [First []%IH]. split; [intros g [<- |] |]; auto using in_eq.
Qed.

Theorem take_step_ok s t : take_step s = Some t -> valid t.
Proof.
  destruct s as [l r h premises by_rule]. unfold take_step. destruct apply_rule eqn:Applied; intros [= <-] p [Open Inherited]%union_ok.
  assert (Premises : hold p (map conclusion (map shown premises))).
  { clear Applied Open. induction premises; [easy |]. apply union_ok in Inherited as []. intros f [<- | Listed]; [now apply shown_valid | now apply IHpremises]. }
  exact (apply_rule_ok _ _ _ _ _ Applied Premises (except_ok _ _ _ Premises Open)).
Qed.

End Step.
