(* Written by `verify coq`, format 1. *)

(* Claims, and how a certificate settles one (verify/kernel/check.py). *)

From Coq Require Import Reals List Lra Uint63 FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Rules.
From Verify.Library Require Export Written.
Import ListNotations.
Local Open Scope R_scope.

(** * Claims and their meaning *)

Record claim := Claim {
  constants : list nat; on_constants : list formula;
  variables : list nat; large : option nat;
  given : list alternatives; show : alternatives
}.

Fixpoint for_all xs (P : point -> Prop) p := match xs with [] => P p | x :: xs => forall v, for_all xs P (update p x v) end.
Fixpoint for_some xs (P : point -> Prop) p := match xs with [] => P p | x :: xs => exists v, for_some xs P (update p x v) end.

Fixpoint implies p hypotheses (P : Prop) := match hypotheses with [] => P | h :: rest => means_any p h -> implies p rest P end.
Fixpoint besides p formulas (P : Prop) := match formulas with [] => P | f :: rest => means p f /\ besides p rest P end.
Fixpoint meets p hypotheses := match hypotheses with [] => True | [h] => means_any p h | h :: rest => means_any p h /\ meets p rest end.

Definition holds_at c p := implies p (given c) (means_any p (show c)).
Definition holds_late c p := match large c with
  | None => holds_at c p
  | Some n => exists threshold, forall v, threshold <= v -> holds_at c (update p n v)
  end.
Definition varying c := match large c with None => variables c | Some n => n :: variables c end.
Definition origin : point := fun _ => 0.
Definition with_constants c (P : point -> Prop) := for_some (constants c) (fun p => besides p (on_constants c) (P p)) origin.

(* These two unfold to the very statement of the printed theorem. *)
Definition is_true_claim c := with_constants c (for_all (variables c) (holds_late c)).
Definition is_true_and_met c :=
  with_constants c (fun p => for_all (variables c) (holds_late c) p /\ for_some (varying c) (fun p => meets p (given c)) p).

Strategy expand [for_all for_some implies besides meets holds_at holds_late varying with_constants is_true_claim is_true_and_met].
Strategy expand [constants on_constants variables large given show].

(** * Quantifiers, as points that differ in some variables *)

Definition differs_in xs (p q : point) := forall y, ~ In y xs -> q y = p y.

Lemma differs_step x xs p q : differs_in (x :: xs) p q -> differs_in xs (update p x (q x)) q.
Proof. intros Same y Other. unfold update. destruct (Nat.eqb_spec y x) as [-> |]; [easy |]. apply Same. intros [|]; auto. Qed.

Lemma differs_back x xs p q v : differs_in xs (update p x v) q -> differs_in (x :: xs) p q.
Proof. intros Same y [Distinct Other]%not_in_cons. rewrite (Same y Other). unfold update. now destruct (Nat.eqb_spec y x). Qed.

Lemma differs_nowhere p q : differs_in [] p q -> q = p.
Proof. intro Same. extensionality y. now apply Same. Qed.

Lemma for_all_ok xs P : forall p, for_all xs P p <-> forall q, differs_in xs p q -> P q.
Proof.
  induction xs as [| x xs Rest]; intro p; simpl; split; [now intros ? q ->%differs_nowhere | now intro H; apply H | |].
  - intros H q Differs%differs_step. revert Differs. apply Rest, H.
  - intros H v. apply Rest. eauto using differs_back.
Qed.

Lemma for_some_ok xs P : forall p, for_some xs P p <-> exists q, differs_in xs p q /\ P q.
Proof.
  induction xs as [| x xs Rest]; intro p; simpl; split; [now exists p | now intros (q & ->%differs_nowhere & ?) | |].
  - intros (v & (q & ?%differs_back & ?)%Rest). eauto.
  - intros (q & ?%differs_step & ?). exists (q x). apply Rest. eauto.
Qed.

Definition is_in (xs : list nat) x := any (Nat.eqb x) xs.

Lemma is_in_ok xs x : Bool.reflect (In x xs) (is_in xs x).
Proof.
  apply iff_reflect. change (In x xs <-> existsb (Nat.eqb x) xs = true). rewrite existsb_exists.
  split; [eauto using Nat.eqb_refl | now intros (y & ? & ->%Nat.eqb_eq)].
Qed.

Definition assign xs (values : nat -> expr) x := if is_in xs x then values x else Var x.

Lemma assign_differs xs values p : differs_in xs p (after p (assign xs values)).
Proof. intros y Other. unfold after, assign. now destruct (is_in_ok xs y). Qed.

(** * Hypotheses as lists of facts *)

(* Each way to take one member of each list. *)
Definition choices {A} (lists : list (list A)) : list (list A) :=
  fold_right (fun options rest => flat_map (fun a => map (cons a) rest) options) [[]] lists.

Lemma choices_ok {A} (P : A -> Prop) lists : Exists (Forall P) (choices lists) <-> Forall (Exists P) lists.
Proof.
  induction lists as [| options rest Rest]; [split; repeat constructor |]. rewrite Forall_cons_iff, <- Rest, !Exists_exists. simpl. split.
  - intros (l & (a & ? & (m & <- & ?)%in_map_iff)%in_flat_map & []%Forall_cons_iff). eauto 6.
  - intros [(a & ? & ?) (m & ? & ?)]. exists (a :: m). split; [apply in_flat_map; eauto using in_map | now constructor].
Qed.

Definition domains c := map (@concat _) (choices (map options_of (given c))).

Lemma meets_ok p hypotheses : meets p hypotheses <-> Forall (means_any p) hypotheses.
Proof. induction hypotheses as [| h [| g rest] Rest]; [easy | |]; rewrite Forall_cons_iff, <- Rest; simpl; tauto. Qed.

Lemma domains_ok p c : Exists (hold p) (domains c) <-> Forall (means_any p) (given c).
Proof.
  assert (Joined : forall l, hold p (concat l) <-> Forall (hold p) l).
  { induction l as [| fs l Rest]; [easy |]. simpl. now rewrite hold_both, Forall_cons_iff, Rest. }
  unfold domains. rewrite Exists_map. transitivity (Exists (Forall (hold p)) (choices (map options_of (given c)))).
  - split; apply Exists_impl, Joined.
  - rewrite choices_ok, Forall_map. split; apply Forall_impl, options_of_ok.
Qed.

Lemma holds_at_ok c p : holds_at c p <-> (Exists (hold p) (domains c) -> Exists (hold p) (options_of (show c))).
Proof.
  rewrite domains_ok, options_of_ok. unfold holds_at.
  induction (given c) as [| h rest Rest]; simpl; [rewrite Forall_nil_iff | rewrite Forall_cons_iff]; tauto.
Qed.

Lemma besides_ok p formulas P : besides p formulas P <-> hold p (flat_map facts_of formulas) /\ P.
Proof. induction formulas as [| f rest Rest]; simpl; [easy |]. rewrite hold_both, facts_of_ok. tauto. Qed.

(** * Values by position, in a binary tree *)

Section Store.
Context {A : Type} (default : A).
Inductive store := Empty | Node (here : A) (odd even : store).

Fixpoint get s (i : int) := match s with
  | Empty => default
  | Node here odd even => if is_zero i then here else get (if is_even i then even else odd) ((i - 1) >> 1)%uint63
  end.

Fixpoint append s (i : int) a := match s with
  | Empty => Node a Empty Empty
  | Node here odd even => let j := ((i - 1) >> 1)%uint63 in
      if is_even i then Node here odd (append even j a) else Node here (append odd j a) even
  end.

Fixpoint everywhere (P : A -> Prop) s :=
  match s with Empty => True | Node a odd even => P a /\ everywhere P odd /\ everywhere P even end.

Lemma get_ok (P : A -> Prop) s : P default -> everywhere P s -> forall i, P (get s i).
Proof. intro. induction s; simpl; intros; [| destruct is_zero, is_even]; intuition. Qed.

Lemma append_ok (P : A -> Prop) s a : P a -> everywhere P s -> forall i, everywhere P (append s i a).
Proof. intro. induction s; simpl; intros; [| destruct is_even; simpl]; intuition. Qed.
End Store.

(** * Running a certificate *)

(* A term of a certificate: a number, a variable, or an operation on earlier terms. *)
Inductive row :=
  | Z0 (n : bigZ) | Q0 (n : bigZ) (d : bigN) | V0 (x : nat)
  | F0 (c : constant) | F1 (f : unary) (a : int) | F2 (f : binary) (a b : int)
  | B0 (k : binder) (shape low high : int) (parts : list int).

Fixpoint read_terms rows i terms := match rows with
  | [] => terms
  | row :: rows => read_terms rows (i + 1)%uint63 (append terms i match row with
      | Z0 n => Num (BigQ.Qz n)
      | Q0 n d => Num (BigQ.Qq n d)
      | V0 x => Var x
      | F0 c => Op0 c
      | F1 f a => Op1 f (get Zero terms a)
      | F2 f a b => Op2 f (get Zero terms a) (get Zero terms b)
      | B0 k shape a b parts => let term := get Zero terms in Bind k (term shape) (term a) (term b) (map term parts)
      end)
  end.

Definition trivial := Sequent [falsehood] falsehood.

Lemma trivial_ok : valid trivial.
Proof. intros p H. apply H. now left. Qed.

Fixpoint take_steps term steps i shown := match steps with
  | [] => Some shown
  | s :: steps => match take_step term (get trivial shown) s with
      | Some t => take_steps term steps (i + 1)%uint63 (append shown i t)
      | None => None
      end
  end.

Lemma take_steps_ok term steps : forall i shown later,
  everywhere valid shown -> take_steps term steps i shown = Some later -> everywhere valid later.
Proof.
  induction steps; simpl; intros i shown later Valid; [now intros [= <-] |]. destruct take_step eqn:Taken; [| easy].
  apply IHsteps, append_ok, Valid. exact (take_step_ok _ _ (get_ok _ _ _ trivial_ok Valid) _ _ Taken).
Qed.

Definition term_at rows := get Zero (read_terms (concat rows) 0%uint63 Empty).

(* The test gets the sequents of the steps at the positions `last`. It fails if a step is wrong. *)
Definition with_sequents term steps (last : list int) (test : list sequent -> bool) :=
  match take_steps term (concat steps) 0%uint63 Empty with Some shown => test (map (get trivial shown) last) | None => false end.

Lemma with_sequents_ok term steps last test : with_sequents term steps last test = true ->
  exists shown, (forall s, In s shown -> valid s) /\ test shown = true.
Proof.
  unfold with_sequents. destruct take_steps as [shown |] eqn:Taken; [apply take_steps_ok in Taken |]; try easy. intro Tested.
  eexists. split; [| exact Tested]. intros s (i & <- & _)%in_map_iff. apply (get_ok _ _ _ trivial_ok Taken).
Qed.

(** * Verdicts *)

Section Verdict.
(* `values` has the constants that were found and the witness. *)
Variables (c : claim) (values : nat -> expr) (threshold : expr) (shown : list sequent).

Definition entails hypotheses f :=
  any (fun s => same_fact (conclusion s) f &&& all (fun g => among hypotheses g ||| is_evident g) (assumptions s)) shown.

Definition at_constants := replace_fact (assign (constants c) values).
Definition at_witness := replace_fact (assign (varying c) values).
Definition constant_facts := flat_map facts_of (on_constants c).

(* Where each other alternative fails in some way, the last must hold. *)
Fixpoint shows_one hypotheses options := match options with
  | [] => false
  | [goals] => all (fun goal => entails hypotheses (at_constants goal)) goals
  | first :: others => all (fun f => is_evident f ||| shows_one (at_constants (negation f) :: hypotheses) others) first
  end.

Definition proves :=
  let past := match large c with Some n => [Fact threshold AtMost (Var n)] | None => [] end in
  all (fun x => is_constant (values x) &&& negb (is_in (varying c) x)) (constants c) &&&
  match large c with Some n => negb (mentions n threshold) | None => true end &&&
  all (fun f => entails [] (at_constants f)) constant_facts &&&
  all (fun domain => shows_one (past ++ map at_constants domain) (options_of (show c))) (domains c).

Definition is_met := any (all (fun f => entails [] (at_constants (at_witness f)))) (domains c).

(* The variable `any_threshold` is new. Only the value of the large variable may depend on it. *)
Definition refutes any_threshold :=
  let is_shown f := negb (about any_threshold f) &&& entails constant_facts (at_witness f) in
  all (fun f => negb (about any_threshold f)) constant_facts &&& all (fun x => negb (mentions any_threshold (values x))) (variables c) &&&
  match large c with Some n => entails constant_facts (Fact (Var any_threshold) AtMost (values n)) | None => true end &&&
  any (all is_shown) (domains c) &&& all (any (fun f => is_shown (negation f))) (options_of (show c)).

Hypothesis shown_valid : forall s, In s shown -> valid s.

Lemma entails_ok p hypotheses f : hold p hypotheses -> entails hypotheses f = true -> holds p f.
Proof.
  intros Given (s & Valid%shown_valid & [Same Closed]%andb_prop)%any_ok. apply (same_fact_ok _ _ _ Same), Valid.
  intros g [Known | Known]%(all_ok _ _ Closed)%orb_prop; eauto using among_ok, is_evident_ok.
Qed.

Lemma shows_one_ok p options : (forall f, holds p (at_constants f) <-> holds p f) ->
  forall hypotheses, hold p hypotheses -> shows_one hypotheses options = true -> Exists (hold p) options.
Proof.
  intro Fixed. induction options as [| first [| second others] Others]; intros hypotheses Given Shown; [easy | |].
  - left. intros f Goal%(all_ok _ _ Shown). apply Fixed. eauto using entails_ok.
  - destruct (Classical_Prop.classic (Exists (hold p) (second :: others))) as [| NoOther]; [now right | left].
    intros f [Evident | Rest]%(all_ok _ _ Shown)%orb_prop; [now apply is_evident_ok |]. apply Classical_Prop.NNPP. intros Fails%negation_ok%Fixed.
    apply NoOther. revert Rest. now apply Others, hold_cons.
Qed.

Let found := after origin (assign (constants c) values).

Lemma constants_stay q : all (fun x => is_constant (values x) &&& negb (is_in (varying c) x)) (constants c) = true ->
  differs_in (varying c) found q -> forall f, holds q (at_constants f) <-> holds q f.
Proof.
  intros Constant Differs f. unfold at_constants. rewrite replace_fact_ok. replace (fun _ => _) with q; [easy |].
  extensionality x. unfold assign. destruct (is_in_ok (constants c) x) as [Listed |]; [| easy].
  destruct (andb_prop _ _ (all_ok _ _ Constant _ Listed)) as [Value Apart]. rewrite Differs by now destruct (is_in_ok (varying c) x).
  unfold found, after, assign. destruct (is_in_ok (constants c) x); [now apply is_constant_ok | easy].
Qed.

Lemma proves_throughout : proves = true -> hold found constant_facts /\ for_all (variables c) (holds_late c) found.
Proof.
  intros [[[Constant Free]%andb_prop OnConstants]%andb_prop Cases]%andb_prop. assert (Stay := fun q => constants_stay q Constant). split.
  { intros f Shown%(all_ok _ _ OnConstants). apply Stay; [easy |]. revert Shown. now apply entails_ok. }
  set (past := match large c with Some n => [Fact threshold AtMost (Var n)] | None => [] end) in *.
  assert (At : forall q, differs_in (varying c) found q -> hold q past -> holds_at c q).
  { intros q Differs Past. apply holds_at_ok. intros (domain & Shown%(all_ok _ _ Cases) & Given)%Exists_exists. revert Shown.
    apply shows_one_ok, hold_both; [now apply Stay |]. split; [easy |]. intros g (f & <- & ?)%in_map_iff. apply Stay; auto. }
  apply for_all_ok. intros q Differs. unfold holds_late, varying, past in *. destruct (large c) as [n |]; [| now apply At].
  exists (eval q threshold). intros v Late. apply At.
  - intros y [Distinct Other]%not_in_cons. unfold update. destruct (Nat.eqb_spec y n); [easy | auto].
  - apply hold_one. unfold holds. simpl. now rewrite update_same, eval_free by now apply negb_true_iff.
Qed.

Lemma with_found (P : point -> Prop) : hold found constant_facts -> P found -> with_constants c P.
Proof. intros. apply for_some_ok. exists found. split; [apply assign_differs | now apply besides_ok]. Qed.

Lemma proves_true : proves = true -> is_true_claim c.
Proof. intros []%proves_throughout. now apply with_found. Qed.

Lemma proves_met : proves &&& is_met = true -> is_true_and_met c.
Proof.
  intros [[]%proves_throughout (domain & Listed & Met)%any_ok]%andb_prop. apply with_found; [easy |]. split; [easy |].
  apply for_some_ok. eexists. split; [apply (assign_differs _ values) |]. apply meets_ok, domains_ok, Exists_exists. exists domain. split; [easy |].
  intros f Shown%(all_ok _ _ Met)%(entails_ok origin); [| easy]. unfold at_constants, at_witness in Shown. now rewrite !replace_fact_ok in Shown.
Qed.

Lemma refutes_true any_threshold : refutes any_threshold = true -> ~ is_true_claim c.
Proof.
  intros [[[[Free Early]%andb_prop Past]%andb_prop Met]%andb_prop Broken]%andb_prop (p & _ & [OnConstants Claimed]%besides_ok)%for_some_ok.
  set (q := after p (assign (variables c) values)). assert (Late := proj1 (for_all_ok _ _ _) Claimed q (assign_differs _ _ _)).
  assert (Known : forall t, hold (update p any_threshold t) constant_facts) by (intro; now apply BinderRules.ignore_ok).
  assert (Agree : forall t y, y <> any_threshold \/ In y (variables c) -> after (update p any_threshold t) (assign (variables c) values) y = q y).
  { intros t y Other. unfold q, after, assign. destruct (is_in_ok (variables c) y) as [Listed |]; apply eval_free.
    - now apply negb_true_iff, (all_ok _ _ Early _ Listed).
    - apply Nat.eqb_neq. tauto. }
  assert (exists t r, holds_at c r /\ forall y, y <> any_threshold -> after (update p any_threshold t) (assign (varying c) values) y = r y)
    as (t & r & Holds & Witness).
  { unfold holds_late, varying in *. destruct (large c) as [n |]; [destruct Late as [t Late]; exists t | exists 0, q; auto].
    apply (entails_ok _ _ _ (Known t)) in Past. unfold holds in Past. simpl in Past. rewrite update_same in Past.
    eexists. split; [exact (Late _ Past) |]. intros y Other. unfold update at 2. rewrite <- (Agree t) by auto. unfold after, assign. simpl.
    now destruct (Nat.eqb_spec y n) as [-> |]. }
  assert (Shown : forall f, negb (about any_threshold f) &&& entails constant_facts (at_witness f) = true -> holds r f).
  { intros f [[Left Right]%negb_true_iff%orb_false_elim H%(entails_ok _ _ _ (Known t))]%andb_prop. unfold at_witness in H.
    rewrite replace_fact_ok in H. unfold holds in *. now rewrite <- !(eval_ext (after (update p any_threshold t) (assign (varying c) values)) r)
      by (intros; apply Witness; congruence). }
  apply any_ok in Met as (domain & Listed & Met). rewrite holds_at_ok, !Exists_exists in Holds.
  destruct Holds as (goals & (f & Goal & Fails%Shown%negation_ok)%(all_ok _ _ Broken)%any_ok & Hold); [| auto].
  exists domain. split; [easy |]. intros f ?%(all_ok _ _ Met). auto.
Qed.

End Verdict.

(** * What a certificate file uses *)

Record certificate := Certificate {
  rows : list (list row); steps : list (list step); last : list int;
  (* The positions of the variables' values, and of the threshold. *)
  valued : list int; threshold : int
}.

Definition accepts (verdict : (nat -> expr) -> expr -> list sequent -> bool) data :=
  let term := term_at (rows data) in let values := map term (valued data) in
  with_sequents term (steps data) (last data) (verdict (fun x => nth x values Zero) (term (threshold data))).

Theorem proves_ok c data : accepts (proves c) data = true -> is_true_claim c.
Proof. intros (shown & Valid & H)%with_sequents_ok. exact (proves_true _ _ _ _ Valid H). Qed.

Theorem proves_and_meets_ok c data :
  accepts (fun values threshold shown => proves c values threshold shown &&& is_met c values shown) data = true -> is_true_and_met c.
Proof. intros (shown & Valid & H)%with_sequents_ok. exact (proves_met _ _ _ _ Valid H). Qed.

Theorem refutes_ok any_threshold c data : accepts (fun values _ shown => refutes c values shown any_threshold) data = true -> ~ is_true_claim c.
Proof. intros (shown & Valid & H)%with_sequents_ok. exact (refutes_true _ _ _ Valid _ H). Qed.

(* The check runs once, in Coq's kernel, at Qed. *)
Ltac by_computation := vm_cast_no_check (eq_refl true).
