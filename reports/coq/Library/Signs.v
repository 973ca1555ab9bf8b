(* Written by `verify coq`, format 1. *)

(* The signs that a term can have, read off its sums and products (verify/kernel/signs.py). *)

From Coq Require Import Reals List Lra Lia Qreals.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms.
Import ListNotations.
Local Open Scope R_scope.

(** * Sets of signs, and their arithmetic *)

Record signs := Signs { negative : bool; zero : bool; positive : bool }.

Definition has s x :=
  (x < 0 /\ negative s = true) \/ (x = 0 /\ zero s = true) \/ (0 < x /\ positive s = true).

Definition any_sign := Signs true true true.
Definition both s t := Signs (negative s &&& negative t) (zero s &&& zero t) (positive s &&& positive t).
Definition negated s := Signs (positive s) (zero s) (negative s).
Definition squared s := Signs false (zero s) (negative s ||| positive s).

Definition sum (s t : signs) :=
  let (n, z, p) := s in let (n', z', p') := t in
  if n &&& p' ||| p &&& n' then any_sign
  else Signs (n &&& (n' ||| z') ||| z &&& n') (z &&& z') (p &&& (p' ||| z') ||| z &&& p').

Definition product (s t : signs) :=
  let (n, z, p) := s in let (n', z', p') := t in
  Signs (n &&& p' ||| p &&& n') (z &&& (n' ||| z' ||| p') ||| z' &&& (n ||| p)) (n &&& n' ||| p &&& p').

Definition raised s n := match n with 0%Z => Signs false false true | _ => if Z.even n then squared s else s end.

Definition of_number q := match BigQ.compare q BigQ.zero with
  | Lt => Signs true false false | Eq => Signs false true false | Gt => Signs false false true
  end.

(* The signs of right - left under which a comparison holds. *)
Definition allowed r := match r with
  | Less => Some (Signs false false true) | AtMost => Some (Signs false true true)
  | Equal => Some (Signs false true false) | Unequal => Some (Signs true false true)
  | _ => None
  end.

(** * That arithmetic is sound *)

Local Ltac known := unfold has; simpl; intros;
  repeat match goal with H : _ \/ _ |- _ => destruct H | H : _ /\ _ |- _ => destruct H end; subst.

Local Ltac flags := repeat match goal with b : bool |- _ => destruct b end; reflexivity.
Local Ltac pick := first [left; split; [nra | flags] | right; left; split; [nra | flags] | right; right; split; [nra | flags]].

Lemma any_sign_ok x : has any_sign x.
Proof. unfold has. simpl. destruct (Rtotal_order x 0) as [| [|]]; auto. Qed.

Lemma both_ok s t x : has s x -> has t x -> has (both s t) x.
Proof. destruct s, t. known; try lra; pick. Qed.

Lemma negated_ok s x : has s x -> has (negated s) (- x).
Proof. destruct s. known; pick. Qed.

Lemma sum_ok s t x y : has s x -> has t y -> has (sum s t) (x + y).
Proof.
  destruct s, t. known; first [pick | repeat match goal with b : bool |- _ => destruct b end; apply any_sign_ok].
Qed.

Lemma product_ok s t x y : has s x -> has t y -> has (product s t) (x * y).
Proof. destruct s, t. known; pick. Qed.

Lemma inverse_ok s x : has s x -> has s (/ x).
Proof. known; rewrite ?Rinv_0; auto using Rinv_lt_0_compat, Rinv_0_lt_compat. Qed.

Lemma pow_ok s x (n : BinNums.positive) : has s x -> has (raised s (Zpos n)) (x ^ Pos.to_nat n).
Proof.
  assert (square : forall m, has s x -> has (squared s) (x ^ Pos.to_nat m~0) /\ (x <> 0 -> 0 < x ^ Pos.to_nat m~0)).
  { intro m. rewrite Pos2Nat.inj_xO, pow_mult. simpl pow at 2 4.
    assert (P : x <> 0 -> 0 < (x * (x * 1)) ^ Pos.to_nat m) by (intro; apply pow_lt; nra).
    split; [revert H | exact P]. destruct s.
    known; [| rewrite Rmult_0_l, pow_i by lia; pick |]; right; right; (split; [apply P; lra | flags]). }
  intro H. destruct n; [| now apply square | now rewrite pow_1].
  replace (Pos.to_nat n~1) with (S (Pos.to_nat n~0)) by lia. destruct (square n H) as [_ P].
  revert H P. simpl pow. generalize (x ^ Pos.to_nat n~0). destruct s.
  known; try assert (0 < r) by (apply P; lra); pick.
Qed.

Lemma raised_ok s x n : has s x -> has (raised s n) (powerRZ x n).
Proof. intro. destruct n; [right; right; simpl; auto with real | | apply inverse_ok]; now apply pow_ok. Qed.

Lemma of_number_ok q : has (of_number q) (real q).
Proof.
  unfold of_number, has. rewrite BigQ.spec_compare, <- real_0. unfold real.
  destruct (Qcompare_spec (BigQ.to_Q q) (BigQ.to_Q BigQ.zero)); simpl; auto using Qeq_eqR, Qlt_Rlt.
Qed.

Lemma allowed_ok r s x y : allowed r = Some s -> related r x y <-> has s (y - x).
Proof. destruct r; intros [= <-]; unfold has; simpl; destruct (Rtotal_order x y) as [| [|]]; intuition (try discriminate; try lra); pick. Qed.

(** * The signs of a term, given some facts *)

(* A fact on l and r speaks of r - l and l - r, and of l or r itself where the other is 0. *)
Definition stated_by f : list (expr * signs) :=
  let side low high s := (Op2 Sub high low, s) :: if same low Zero then [(high, s)] else [] in
  match allowed (rel f) with
  | Some s => side (lhs f) (rhs f) s ++ side (rhs f) (lhs f) (negated s)
  | None => []
  end.

Definition stated := flat_map stated_by.
Definition agrees p known := forall e s, In (e, s) known -> has s (eval p e).

Lemma stated_ok p facts : hold p facts -> agrees p (stated facts).
Proof.
  intros H e s (f & F%H & I)%in_flat_map. unfold stated_by in I. destruct allowed eqn:A; [| easy].
  apply (allowed_ok _ _ _ _ A) in F. assert (G := negated_ok _ _ F). rewrite Ropp_minus_distr in G.
  apply in_app_or in I. destruct I as [[[= <- <-] | I] | [[= <- <-] | I]]; try assumption;
    (destruct same eqn:Z; [| easy]); destruct I as [[= <- <-] | []];
    apply (same_ok p) in Z; simpl in Z; now rewrite Z, real_0, Rminus_0_r in *.
Qed.

Fixpoint narrowed (known : list (expr * signs)) e s := match known with
  | [] => s
  | (a, t) :: known => narrowed known e (if same a e then both s t else s)
  end.

Lemma narrowed_ok p known e : agrees p known -> forall s, has s (eval p e) -> has (narrowed known e s) (eval p e).
Proof.
  unfold agrees. induction known as [| [a t]]; simpl; intros H s S; [easy |]. apply IHknown; [auto |].
  destruct same eqn:Q; [| easy]. apply both_ok; [easy |]. rewrite <- (same_ok p _ _ Q). auto.
Qed.

Fixpoint signs_of known e : signs := narrowed known e match e with
  | Num q => of_number q
  | Op1 Neg a => negated (signs_of known a)
  | Op2 Add a b => sum (signs_of known a) (signs_of known b)
  | Op2 Sub a b => sum (signs_of known a) (negated (signs_of known b))
  | Op2 (Mul | Div) a b => product (signs_of known a) (signs_of known b)
  | Op2 Pow a b => match integer_value b with Some n => raised (signs_of known a) n | None => any_sign end
  | _ => any_sign
  end.

Lemma signs_of_ok p known e : agrees p known -> has (signs_of known e) (eval p e).
Proof.
  intro H. induction e; cbn [signs_of]; apply narrowed_ok; try destruct f; simpl; unfold Rminus, Rdiv;
    auto using any_sign_ok, of_number_ok, negated_ok, sum_ok, product_ok, inverse_ok.
  destruct integer_value eqn:N; [| apply any_sign_ok].
  rewrite (integer_value_ok p _ _ N), power_integer. now apply raised_ok.
Qed.

Definition forces s r := match allowed r with
  | Some t => implb (negative s) (negative t) &&& (implb (zero s) (zero t) &&& implb (positive s) (positive t))
  | None => false
  end.

Lemma forces_ok s r x y : forces s r = true -> has s (y - x) -> related r x y.
Proof.
  unfold forces. destruct allowed as [t |] eqn:A; [| easy]. rewrite (allowed_ok _ _ _ _ A).
  intro. split_tests. destruct s. simpl in *. known; auto.
Qed.
