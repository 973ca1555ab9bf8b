(* Written by `verify coq`, format 1. *)

(* The functions that the kernel only abbreviates (DEFINED in verify/kernel/functions.py). Each is equal to what the
   kernel writes for it, and its domain is exactly where that is defined. *)

From Coq Require Import Reals List Lra.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Entry.
Import ListNotations.
Local Open Scope R_scope.

Inductive abbreviation := Erf | NormalBelow | Tan | Asin | Acos | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh.

Definition abbreviated f := match f with
  | Erf => erf | NormalBelow => Phi | Tan => tan | Asin => arcsin | Acos => arccos
  | Sinh => sinh | Cosh => cosh | Tanh => tanh | Asinh => arcsinh | Acosh => arccosh | Atanh => arctanh
  end.

Definition in_domain f x := match f with
  | Tan => cos x <> 0 | Asin | Acos => -1 <= x <= 1 | Acosh => 1 <= x | Atanh => -1 < x < 1 | _ => True
  end.

(** * As the kernel writes them *)

Local Notation Square a := (Op2 Pow a Two).
Local Notation Half a := (Op2 Div a Two).
Definition below_angle a := Op2 Add One (Op1 Sqrt (Op2 Sub One (Square a))).
Definition with_root f a := Op2 Add a (Op1 Sqrt (Op2 f (Square a) One)).
Definition odds a := Op2 Div (Op2 Add One a) (Op2 Sub One a).

Definition written_out f a :=
  let angle := Op2 Mul Two (Op1 Atan (Op2 Div a (below_angle a))) in let growth := Op1 Exp (Op2 Mul Two a) in
  match f with
  | Erf => Op2 Sub One (Op1 Erfc a)
  | NormalBelow => Half (Op1 Erfc (Op2 Div (Op1 Neg a) (Op1 Sqrt Two)))
  | Tan => Op2 Div (Op1 Sin a) (Op1 Cos a)
  | Asin => angle
  | Acos => Op2 Sub (Half (Op0 Pi)) angle
  | Sinh => Half (Op2 Sub (Op1 Exp a) (Op1 Exp (Op1 Neg a)))
  | Cosh => Half (Op2 Add (Op1 Exp a) (Op1 Exp (Op1 Neg a)))
  | Tanh => Op2 Div (Op2 Sub growth One) (Op2 Add growth One)
  | Asinh => Op1 Ln (with_root Add a)
  | Acosh => Op1 Ln (with_root Sub a)
  | Atanh => Half (Op1 Ln (odds a))
  end.

(* The kernel's conditions, without those that always hold. *)
Definition domain_facts f a := match f with
  | Tan => [Fact (Op1 Cos a) Unequal Zero]
  | Asin | Acos => [Fact Zero AtMost (Op2 Sub One (Square a))]
  | Acosh => [Fact Zero AtMost (Op2 Sub (Square a) One); Fact Zero Less (with_root Sub a)]
  | Atanh => [Fact (Op2 Sub One a) Unequal Zero; Fact Zero Less (odds a)]
  | _ => []
  end.

(* Those that always hold. *)
Definition is_idle f :=
  let first e := match e with Op1 _ a | Op2 _ a _ => a | _ => e end in
  let second e := match e with Op2 _ _ b => b | _ => e end in
  among [
    Fact (Op1 Sqrt Two) Unequal Zero;
    Fact (Op2 Add (Op1 Exp (first (first (lhs f)))) One) Unequal Zero;
    Fact (Op2 Add One (Op1 Sqrt (first (second (lhs f))))) Unequal Zero;
    Fact Zero Less (with_root Add (first (rhs f)))] f.

(** * The two agree *)

Local Ltac in_reals :=
  unfold holds; cbn [lhs rel rhs related eval apply0 apply1 apply2 below_angle with_root odds];
  rewrite ?real_0, ?real_1, ?real_of_Z, ?power_integer; change (powerRZ ?x 2) with (x ^ 2).

Lemma half_angle x : -1 <= x <= 1 -> 2 * atan (x / (1 + sqrt (1 - x ^ 2))) = asin x.
Proof.
  intro Range. rewrite <- Rsqr_pow2, <- (cos_asin x Range). rewrite <- (sin_asin x Range) at 1. generalize (asin_bound x) PI_RGT_0.
  replace (asin x) with (2 * (asin x / 2)) by field. generalize (asin x / 2). intros t ? ?.
  assert (0 < cos t) by (apply cos_gt_0; lra). rewrite sin_2a, cos_2a_cos. replace (_ / _) with (tan t) by (unfold tan; field; nra).
  rewrite atan_tan; lra.
Qed.

Lemma arcsin_ok x : arcsin x = 2 * atan (x / (1 + sqrt (1 - x ^ 2))) /\ arccos x = PI / 2 - arcsin x.
Proof.
  unfold arcsin, arccos. destruct Rle_dec as [Range%Raux.Rabs_le_inv | Outside]; [now rewrite half_angle, acos_asin |].
  rewrite sqrt_neg_0; [split; [do 2 f_equal; field | easy] |]. revert Outside. unfold Rabs. destruct Rcase_abs; nra.
Qed.

Lemma written_out_ok p f a : eval p (written_out f a) = abbreviated f (eval p a).
Proof.
  destruct f; cbn [written_out abbreviated]; in_reals; try reflexivity; generalize (eval p a); intro x.
  - symmetry. apply arcsin_ok.
  - now destruct (arcsin_ok x) as [<- ->].
  - unfold tanh, sinh, cosh. replace (2 * x) with (x + x) by ring. rewrite exp_plus, exp_Ropp. generalize (exp_pos x). intro. field. nra.
Qed.

Lemma domain_facts_ok p f a : hold p (domain_facts f a) <-> in_domain f (eval p a).
Proof.
  destruct f; cbn [domain_facts in_domain]; rewrite ?hold_cons, hold_nil; in_reals; try tauto; generalize (eval p a); intro x.
  1, 2: split; [intros [? _] | split]; easy || nra.
  - generalize (sqrt_pos (x ^ 2 - 1)) (sqrt_sqrt (x ^ 2 - 1)). intros ? Squared. split; [intros (Defined & ? & _) | repeat split; nra].
    specialize (Squared Defined). destruct (Rle_or_lt x 0); nra.
  - split; [intros (? & ? & _) | repeat split; [| apply Rdiv_lt_0_compat]; lra].
    assert ((1 + x) / (1 - x) * (1 - x) = 1 + x) by now field. nra.
Qed.

Lemma is_idle_ok p f : is_idle f = true -> holds p f.
Proof.
  apply among_ok. rewrite !hold_cons. in_reals. repeat split; [apply sqrt2_neq_0 | | | | easy].
  - apply Rgt_not_eq, Rplus_lt_0_compat, Rlt_0_1. apply exp_pos.
  - apply Rgt_not_eq, Rplus_lt_le_0_compat, sqrt_pos. apply Rlt_0_1.
  - set (x := eval p _). generalize (sqrt_pos (x ^ 2 + 1)) (sqrt_sqrt (x ^ 2 + 1) ltac:(nra)). nra.
Qed.
