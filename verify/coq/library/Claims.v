(* Claims as they are printed, and how a certificate proves one (verify/kernel/check.py). *)

From Coq Require Import Reals List Lra Qreals Uint63 FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Signs Rules.
Import ListNotations.
Local Open Scope R_scope.

(** * Claims and their meaning *)

(* These types follow the printed theorem node for node, so `is_true_claim` unfolds to its very statement. *)
Inductive term :=
  | Literal (n : Z) | Ratio (n : Z) (d : BinNums.positive) | Letter (x : nat) | NaturalPower (a : term) (n : nat)
  | Apply0 (c : constant) | Apply1 (f : unary) (a : term) | Apply2 (f : binary) (a b : term).

Inductive formula :=
  | Atom (r : relation) (a b : term) | Greater (a b : term) | AtLeast (a b : term) | And (f g : formula)
  | Never.

Record claim := Claim { given : list formula; show : formula }.

Fixpoint value_at (values : list R) x := match values, x with
  | v :: _, O => v | _ :: values, S x => value_at values x | [], _ => 0
  end.

Fixpoint value values t := match t with
  | Literal n => IZR n
  | Ratio n d => IZR n / IZR (Zpos d)
  | Letter x => value_at values x
  | NaturalPower a n => value values a ^ n
  | Apply0 c => apply0 c
  | Apply1 f a => apply1 f (value values a)
  | Apply2 f a b => apply2 f (value values a) (value values b)
  end.

Fixpoint means values f := match f with
  | Atom r a b => related r (value values a) (value values b)
  | Greater a b => value values a > value values b
  | AtLeast a b => value values a >= value values b
  | And f g => means values f /\ means values g
  | Never => False
  end.

Fixpoint implies values hypotheses f := match hypotheses with
  | [] => means values f
  | h :: hypotheses => means values h -> implies values hypotheses f
  end.

Definition is_true_claim c := forall values, implies values (given c) (show c).

(* Comparing a theorem with its claim should unfold these, and not the real functions. *)
Strategy expand [value_at value means implies related apply0 apply1 apply2 given show].

(** * From claims to the kernel's facts *)

Fixpoint expr_of t := match t with
  | Literal n => Num (of_Z n)
  | Ratio n d => Num (BigQ.of_Q (n # d))
  | Letter x => Var x
  | NaturalPower a n => Op2 Pow (expr_of a) (Num (of_Z (Z.of_nat n)))
  | Apply0 c => Op0 c
  | Apply1 f a => Op1 f (expr_of a)
  | Apply2 f a b => Op2 f (expr_of a) (expr_of b)
  end.

Lemma expr_of_ok values t : eval (value_at values) (expr_of t) = value values t.
Proof.
  induction t; cbn [expr_of eval value apply2]; try congruence.
  - apply real_of_Z.
  - exact (Qeq_eqR _ _ (BigQ.spec_of_Q (n # d))).
  - now rewrite real_of_Z, power_integer, IHt, pow_powerRZ.
Qed.

Fixpoint facts_of f := match f with
  | Atom r a b => [Fact (expr_of a) r (expr_of b)]
  | Greater a b => [Fact (expr_of b) Less (expr_of a)]
  | AtLeast a b => [Fact (expr_of b) AtMost (expr_of a)]
  | And f g => facts_of f ++ facts_of g
  | Never => [falsehood]
  end.

Lemma facts_of_ok values f : hold (value_at values) (facts_of f) <-> means values f.
Proof.
  unfold hold. rewrite <- Forall_forall. induction f; cbn [facts_of means]; [.. | rewrite Forall_app; tauto |];
    rewrite Forall_cons_iff, Forall_nil_iff; unfold holds; cbn [lhs rel rhs]; rewrite ?expr_of_ok; simpl; tauto || lra.
Qed.

(* Conditions that literals settle, such as 5 <> 0, are left out of theorems. *)
Definition is_evident f := match rel f with
  | HasPower => forces (signs_of [] (lhs f)) Less
  | r => forces (signs_of [] (Op2 Sub (rhs f) (lhs f))) r
  end.

Lemma is_evident_ok p f : is_evident f = true -> holds p f.
Proof.
  assert (S : forall e, has (signs_of [] e) (eval p e)) by now intro; apply signs_of_ok.
  unfold is_evident, holds. destruct (rel f); intro H; try exact (forces_ok _ _ _ _ H (S _)).
  left. apply (forces_ok _ _ _ _ H). now rewrite Rminus_0_r.
Qed.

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
  | F0 (c : constant) | F1 (f : unary) (a : int) | F2 (f : binary) (a b : int).

Fixpoint read_terms rows i terms := match rows with
  | [] => terms
  | row :: rows => read_terms rows (i + 1)%uint63 (append terms i match row with
      | Z0 n => Num (BigQ.Qz n)
      | Q0 n d => Num (BigQ.Qq n d)
      | V0 x => Var x
      | F0 c => Op0 c
      | F1 f a => Op1 f (get Zero terms a)
      | F2 f a b => Op2 f (get Zero terms a) (get Zero terms b)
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

(* The facts that the steps at the positions `last` show from the hypotheses. None if a step is wrong. *)
Definition consequences hypotheses term steps (last : list int) :=
  match take_steps term (concat steps) 0%uint63 Empty with
  | Some shown =>
      let is_closed s := all (fun f => among hypotheses f ||| is_evident f) (assumptions s) in
      Some (map conclusion (filter is_closed (map (get trivial shown) last)))
  | None => None
  end.

Lemma consequences_ok p hypotheses term steps last facts :
  consequences hypotheses term steps last = Some facts -> hold p hypotheses -> hold p facts.
Proof.
  unfold consequences. destruct take_steps as [shown |] eqn:Taken; [apply take_steps_ok in Taken |]; try easy.
  intros [= <-] Given g (s & <- & [(i & <- & _)%in_map_iff Met]%filter_In)%in_map_iff. apply (get_ok _ _ _ trivial_ok Taken).
  intros h [Known | Known]%(all_ok _ _ Met)%orb_prop; eauto using among_ok, is_evident_ok.
Qed.

(** * Verdicts *)

Lemma implies_ok values hypotheses f :
  implies values hypotheses f <-> (hold (value_at values) (flat_map facts_of hypotheses) -> means values f).
Proof.
  induction hypotheses as [| h rest IH]; simpl; [split; [easy | now intro H; apply H] |].
  rewrite IH, <- (facts_of_ok values h). split; [intros H []%hold_app; auto |].
  intros H A B. apply H. intros g [|]%in_app_or; auto.
Qed.

Definition term_at rows := get Zero (read_terms (concat rows) 0%uint63 Empty).

Definition proves c rows steps last :=
  match consequences (flat_map facts_of (given c)) (term_at rows) steps last with
  | Some facts => all (among facts) (facts_of (show c))
  | None => false
  end.

Theorem proves_ok c rows steps last : proves c rows steps last = true -> is_true_claim c.
Proof.
  unfold proves. destruct consequences eqn:Derived; [| easy]. intros H values. apply implies_ok. intro Given.
  apply facts_of_ok. intros f Shown%(all_ok _ _ H). exact (among_ok _ _ _ (consequences_ok _ _ _ _ _ _ Derived Given) Shown).
Qed.

(* `witness` has the positions of the variables' values. *)
Definition refutes c rows steps last (witness : list int) :=
  let term := term_at rows in
  let values := map term witness in
  let at_witness := replace_fact (fun x => nth x values Zero) in
  match consequences [] term steps last with
  | Some facts =>
      all (fun f => among facts (at_witness f)) (flat_map facts_of (given c)) &&&
      any (fun f => negb (relation_beq (rel f) Integer) &&& among facts (at_witness (negation f))) (facts_of (show c))
  | None => false
  end.

Theorem refutes_ok c rows steps last witness : refutes c rows steps last witness = true -> ~ is_true_claim c.
Proof.
  unfold refutes. generalize (map (term_at rows) witness). intro values. destruct consequences as [facts |] eqn:Derived; [| easy].
  set (p := fun _ : nat => 0). apply (consequences_ok p) in Derived; [| easy].
  assert (At : forall f, among facts (replace_fact (fun x => nth x values Zero) f) = true -> holds (value_at (map (eval p) values)) f).
  { intros f H%(among_ok _ _ _ Derived). rewrite replace_fact_ok in H. replace (value_at _) with (fun x => eval p (nth x values Zero)); [easy |].
    clear. extensionality x. revert x. induction values; intros []; simpl; auto using real_0. }
  intros [Given (f & Listed & [NotInteger Broken%At]%andb_prop)%any_ok]%andb_prop Claimed.
  specialize (Claimed (map (eval p) values)). rewrite implies_ok, <- facts_of_ok in Claimed.
  revert Broken. apply negation_excludes; [now destruct (rel f) |]. apply Claimed; [| easy]. intros g Listed'. apply At, (all_ok _ _ Given _ Listed').
Qed.

(* The check runs once, in Coq's kernel, at Qed. *)
Ltac by_computation := vm_cast_no_check (eq_refl true).
