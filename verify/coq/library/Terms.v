(* The kernel's terms, facts and sequents, and what they mean (verify/kernel/facts.py). *)

From Coq Require Export Bool.
From Coq Require Import Reals List Qreals Qround.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning.
Import ListNotations.
Local Open Scope R_scope.

(** * Lazy tests *)

(* && and || would evaluate both sides, as would existsb and forallb. *)
Open Scope lazy_bool_scope.

Ltac split_tests := repeat match goal with
  | H : (if _ then _ else false) = true |- _ => apply andb_prop in H; destruct H
  | H : (if _ then true else _) = true |- _ => apply Bool.orb_prop in H; destruct H
  end.

Definition any {A} (test : A -> bool) :=
  fix any l := match l with [] => false | a :: l => test a ||| any l end.

Lemma any_ok {A} test (l : list A) : any test l = true -> exists a, In a l /\ test a = true.
Proof. apply existsb_exists. Qed.

Definition all {A} (test : A -> bool) :=
  fix all l := match l with [] => true | a :: l => test a &&& all l end.

Lemma all_ok {A} test (l : list A) : all test l = true -> forall a, In a l -> test a = true.
Proof. apply forallb_forall. Qed.

(** * Numbers *)

Definition real (q : bigQ) : R := Q2R (BigQ.to_Q q).

Lemma real_eq p q : BigQ.eq_bool p q = true -> real p = real q.
Proof. rewrite BigQ.spec_eq_bool. intro. now apply Qeq_eqR, Qeq_bool_eq. Qed.

Definition of_Z (n : Z) : bigQ := BigQ.Qz (BigZ.of_Z n).

Lemma real_of_Z n : real (of_Z n) = IZR n.
Proof. unfold real, Q2R. simpl. rewrite BigZ.spec_of_Z. field. Qed.

Lemma real_0 : real BigQ.zero = 0. Proof. exact (real_of_Z 0). Qed.
Lemma real_1 : real BigQ.one = 1. Proof. exact (real_of_Z 1). Qed.

Lemma power_integer x n : power x (IZR n) = powerRZ x n.
Proof.
  unfold power, floor. rewrite Raux.Zfloor_IZR.
  destruct Rlt_dec; [now rewrite powerRZ_Rpower | now destruct Req_EM_T].
Qed.

Lemma power_positive x y : 0 < x -> power x y = exp (y * ln x).
Proof. unfold power. now destruct Rlt_dec. Qed.

(** * Terms and their values *)

Inductive constant := E | Pi.
Inductive unary := Neg | Sqrt | Exp | Ln | Log2 | Log10 | Abs | Ceil | Floor | Erfc.
Inductive binary := Add | Sub | Mul | Div | Pow | Min | Max.
Inductive relation := Less | AtMost | Equal | Unequal | Integer | HasPower | NoPower.
Scheme Equality for constant.
Scheme Equality for unary.
Scheme Equality for binary.
Scheme Equality for relation.

Inductive expr :=
  | Num (q : bigQ) | Var (x : nat) | Op0 (c : constant) | Op1 (f : unary) (a : expr) | Op2 (f : binary) (a b : expr).

Notation Zero := (Num BigQ.zero).
Notation One := (Num BigQ.one).

Definition apply0 c := match c with E => exp 1 | Pi => PI end.

Definition apply1 f := match f with
  | Neg => Ropp | Sqrt => sqrt | Exp => exp | Ln => ln | Log2 => log2 | Log10 => log10
  | Abs => Rabs | Ceil => ceil | Floor => floor | Erfc => erfc
  end.

Definition apply2 f := match f with
  | Add => Rplus | Sub => Rminus | Mul => Rmult | Div => Rdiv | Pow => power | Min => Rmin | Max => Rmax
  end.

Definition point := nat -> R.

Fixpoint eval (p : point) e : R := match e with
  | Num q => real q
  | Var x => p x
  | Op0 c => apply0 c
  | Op1 f a => apply1 f (eval p a)
  | Op2 f a b => apply2 f (eval p a) (eval p b)
  end.

Arguments real : simpl never.

(* Long sums lean to the left, so their right ends tell them apart sooner. *)
Fixpoint same a b : bool := match a, b with
  | Num p, Num q => BigQ.eq_bool p q
  | Var x, Var y => Nat.eqb x y
  | Op0 c, Op0 d => constant_beq c d
  | Op1 f a, Op1 g b => unary_beq f g &&& same a b
  | Op2 f a a', Op2 g b b' => binary_beq f g &&& (same a' b' &&& same a b)
  | _, _ => false
  end.

Lemma same_ok p a : forall b, same a b = true -> eval p a = eval p b.
Proof.
  induction a; intros [] H; try discriminate; simpl in *; split_tests.
  - now apply real_eq.
  - apply Nat.eqb_eq in H. now subst.
  - apply internal_constant_dec_bl in H. now subst.
  - apply internal_unary_dec_bl in H. subst. f_equal. auto.
  - apply internal_binary_dec_bl in H. subst. f_equal; auto.
Qed.

Definition integer_value e : option Z := match e with
  | Num q => let n := Qfloor (BigQ.to_Q q) in if BigQ.eq_bool q (of_Z n) then Some n else None
  | _ => None
  end.

Lemma integer_value_ok p e n : integer_value e = Some n -> eval p e = IZR n.
Proof.
  destruct e; try discriminate. unfold integer_value. destruct BigQ.eq_bool eqn:H; intros [= <-].
  rewrite <- real_of_Z. now apply real_eq.
Qed.

(** * Variables *)

Fixpoint mentions x e : bool := match e with
  | Var y => Nat.eqb y x
  | Op1 _ a => mentions x a
  | Op2 _ a b => mentions x b ||| mentions x a
  | _ => false
  end.

Definition update {A} (p : nat -> A) x v := fun y => if Nat.eqb y x then v else p y.

Lemma update_same {A} p x (v : A) : update p x v x = v.
Proof. unfold update. now rewrite Nat.eqb_refl. Qed.

Lemma eval_ext p q e : (forall x, mentions x e = true -> p x = q x) -> eval p e = eval q e.
Proof.
  induction e; simpl; intro H; auto using Nat.eqb_refl; f_equal; auto.
  - apply IHe1. intros x M. apply H. rewrite M. now destruct (mentions x e2).
  - apply IHe2. intros x M. apply H. now rewrite M.
Qed.

Lemma eval_free p x v e : mentions x e = false -> eval (update p x v) e = eval p e.
Proof. intro H. apply eval_ext. intros y M. unfold update. destruct (Nat.eqb_spec y x); congruence. Qed.

Fixpoint replace (values : nat -> expr) e := match e with
  | Var x => values x
  | Op1 f a => Op1 f (replace values a)
  | Op2 f a b => Op2 f (replace values a) (replace values b)
  | _ => e
  end.

Lemma replace_ok p values e : eval p (replace values e) = eval (fun x => eval p (values x)) e.
Proof. induction e; simpl; congruence. Qed.

(** * Facts *)

Record fact := Fact { lhs : expr; rel : relation; rhs : expr }.

Definition related r x y : Prop := match r with
  | Less => x < y | AtMost => x <= y | Equal => x = y | Unequal => x <> y
  | Integer => is_integer x | HasPower => power_defined x y | NoPower => ~ power_defined x y
  end.

Definition holds p f := related (rel f) (eval p (lhs f)) (eval p (rhs f)).
Definition hold p fs := forall f, In f fs -> holds p f.

Definition falsehood := Fact Zero Less Zero.

Lemma falsehood_fails p : ~ holds p falsehood.
Proof. apply Rlt_irrefl. Qed.

Definition same_fact f g := relation_beq (rel f) (rel g) &&& (same (rhs f) (rhs g) &&& same (lhs f) (lhs g)).

Lemma same_fact_ok p f g : same_fact f g = true -> holds p f <-> holds p g.
Proof.
  unfold same_fact, holds. intro. split_tests. apply internal_relation_dec_bl in H.
  now rewrite H, (same_ok p _ _ H0), (same_ok p _ _ H1).
Qed.

Definition among fs f := any (same_fact f) fs.

Lemma among_ok p fs f : hold p fs -> among fs f = true -> holds p f.
Proof. intros H (g & I & S)%any_ok. apply (same_fact_ok p _ _ S). auto. Qed.

Definition replace_fact values f := Fact (replace values (lhs f)) (rel f) (replace values (rhs f)).

Lemma replace_fact_ok p values f : holds p (replace_fact values f) = holds (fun x => eval p (values x)) f.
Proof. unfold holds. simpl. now rewrite !replace_ok. Qed.

Definition about x f := mentions x (lhs f) ||| mentions x (rhs f).

Lemma holds_free p x v f : about x f = false -> holds (update p x v) f = holds p f.
Proof. intros []%Bool.orb_false_elim. unfold holds. now rewrite !eval_free. Qed.

(** * Sequents *)

Record sequent := Sequent { assumptions : list fact; conclusion : fact }.

Definition valid s := forall p, hold p (assumptions s) -> holds p (conclusion s).
