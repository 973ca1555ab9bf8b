(* Written by `verify coq`, format 1. *)

(* The entries and table facts of sin, cos and atan. *)

From Coq Require Import Reals List Lra Lia.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Entry.
Import Formulas.
Local Open Scope R_scope.

Lemma periodic (f : R -> R) : (forall x k, f (x + 2 * INR k * PI) = f x) -> forall x n, f (x + 2 * IZR n * PI) = f x.
Proof.
  intros Forward x n. rewrite <- (Forward _ (Z.abs_nat n)), <- (Forward x (Z.to_nat (n + Z.abs n))), !INR_IZR_INZ, Z2Nat.id by lia.
  rewrite Zabs2Nat.id_abs, plus_IZR. f_equal. ring.
Qed.

(** * sin *)

Lemma sin_rule : chain_rule sin (fun u => times (Op1 Cos u)) (fun _ => nil).
Proof. apply (smooth_rule _ _ _ derivable_pt_lim_sin). intros. apply times_ok. Qed.

Definition sin_entry := builtin_entry Sine sin_rule None.

Lemma table_sin_zero : [ |- Sin 0 = 0 ].
Proof. table_fact. apply sin_0. Qed.
Lemma table_sin_reflection : [ |- Sin (Neg a) = Neg (Sin a) ].
Proof. table_fact. apply sin_neg. Qed.
Lemma table_sin_sum : [ |- Sin (a + b) = Sin a * Cos b + Cos a * Sin b ].
Proof. table_fact. apply sin_plus. Qed.
Lemma table_sin_squared : [ |- Sin a ^ 2 = 1 - Cos a ^ 2 ].
Proof. table_fact. rewrite !power_two. apply sin2. Qed.
Lemma table_sin_right_angle : [ |- Sin (pi / 2) = 1 ].
Proof. table_fact. apply sin_PI2. Qed.
Lemma table_sin_period : [ b integral |- Sin (a + 2 * b * pi) = Sin a ].
Proof. table_fact. intros [n ->]. apply periodic, sin_period. Qed.
Lemma table_sin_positive : [ 0 < a; a < pi |- 0 < Sin a ].
Proof. table_fact. apply sin_gt_0. Qed.
Lemma table_sin_atan : [ |- Sin (Atan a) = a / Sqrt (1 + a ^ 2) ].
Proof. table_fact. rewrite power_two. apply sin_atan. Qed.

(** * cos *)

Lemma cos_rule : chain_rule cos (fun u => times (Op1 Neg (Op1 Sin u))) (fun _ => nil).
Proof. apply (smooth_rule _ _ _ derivable_pt_lim_cos). intros. apply times_ok. Qed.

Definition cos_entry := builtin_entry Cosine cos_rule None.

Lemma table_cos_zero : [ |- Cos 0 = 1 ].
Proof. table_fact. apply cos_0. Qed.
Lemma table_cos_reflection : [ |- Cos (Neg a) = Cos a ].
Proof. table_fact. apply cos_neg. Qed.
Lemma table_cos_sum : [ |- Cos (a + b) = Cos a * Cos b - Sin a * Sin b ].
Proof. table_fact. apply cos_plus. Qed.
Lemma table_cos_right_angle : [ |- Cos (pi / 2) = 0 ].
Proof. table_fact. apply cos_PI2. Qed.
Lemma table_cos_period : [ b integral |- Cos (a + 2 * b * pi) = Cos a ].
Proof. table_fact. intros [n ->]. apply periodic, cos_period. Qed.
Lemma table_cos_positive : [ Neg pi / 2 < a; a < pi / 2 |- 0 < Cos a ].
Proof. table_fact. intros. apply cos_gt_0; lra. Qed.
Lemma table_cos_atan : [ |- Cos (Atan a) = 1 / Sqrt (1 + a ^ 2) ].
Proof. table_fact. rewrite power_two. apply cos_atan. Qed.

(** * atan *)

Lemma atan_rule : chain_rule atan (fun u du => Op2 Div du (Op2 Add One (Op2 Pow u Two))) (fun _ => nil).
Proof.
  apply (smooth_rule _ _ _ derivable_pt_lim_atan). intros. cbn [eval apply2]. rewrite real_1, real_of_Z, power_integer. apply Rmult_comm.
Qed.

Definition atan_entry := builtin_entry Arctangent atan_rule None.

Lemma table_atan_zero : [ |- Atan 0 = 0 ].
Proof. table_fact. apply atan_0. Qed.
Lemma table_atan_one : [ |- Atan 1 = pi / 4 ].
Proof. table_fact. apply atan_1. Qed.
Lemma table_atan_reflection : [ |- Atan (Neg a) = Neg (Atan a) ].
Proof. table_fact. apply atan_opp. Qed.
Lemma table_atan_bounded : [ |- Atan a < pi / 2 ].
Proof. table_fact. apply atan_bound. Qed.
Lemma table_atan_monotone : [ a <= b |- Atan a <= Atan b ].
Proof. table_fact. intros [| ->]; auto using atan_increasing with real. Qed.
Lemma table_atan_increasing : [ a < b |- Atan a < Atan b ].
Proof. table_fact. apply atan_increasing. Qed.
Lemma table_atan_reciprocal : [ 0 < a |- Atan (1 / a) = pi / 2 - Atan a ].
Proof. table_fact. unfold Rdiv at 1. rewrite Rmult_1_l. apply atan_inv. Qed.
Lemma table_atan_tan : [ Neg pi / 2 < a; a < pi / 2 |- Atan (Sin a / Cos a) = a ].
Proof. table_fact. intros. apply atan_tan. lra. Qed.
