(* Written by `verify coq`, format 1. *)

(* Logarithms and powers to base 2, rounding up, and K = ⌈log n⌉. *)

From Coq Require Import Reals Lra Lia Psatz.
From Flocq Require Raux.
From Verify.Paper Require Import Statements Gaussian.
Open Scope R_scope.

(** * Base 2 *)

Lemma ln2_range : 1/2 < ln 2 < 1.
Proof.
  split; [pose proof ln_lt_2; lra |].
  rewrite <- (ln_exp 1). apply ln_increasing; [| pose proof (exp_ineq1 1)]; lra.
Qed.

Lemma Rpower_pos a b : 0 < Rpower a b.
Proof. apply exp_pos. Qed.

Lemma exp_pow x j : exp x ^ j = exp (INR j * x).
Proof. rewrite <- Rpower_pow by apply exp_pos. unfold Rpower. now rewrite ln_exp. Qed.

Lemma two_pow k : INR (2 ^ k) = Rpower 2 (INR k).
Proof. rewrite pow_INR, Rpower_pow by lra. reflexivity. Qed.

Lemma log2_Rpower a : log2 (Rpower 2 a) = a.
Proof. unfold log2, Rpower. rewrite ln_exp. pose proof ln2_range. field. lra. Qed.

Lemma log2_1 : log2 1 = 0.
Proof. unfold log2. rewrite ln_1. lra. Qed.

Lemma log2_mult a b : 0 < a -> 0 < b -> log2 (a * b) = log2 a + log2 b.
Proof. intros. unfold log2. rewrite ln_mult by easy. lra. Qed.

Lemma log2_lt a b : 0 < a -> a < b -> log2 a < log2 b.
Proof.
  intros. pose proof ln2_range.
  apply Rmult_lt_compat_r; [apply Rinv_0_lt_compat; lra | now apply ln_increasing].
Qed.

Lemma log2_le a b : 0 < a -> a <= b -> log2 a <= log2 b.
Proof. intros positive [less | ->]; [left; now apply log2_lt | lra]. Qed.

Lemma log2_nonneg a : 1 <= a -> 0 <= log2 a.
Proof. intro. rewrite <- log2_1. apply log2_le; lra. Qed.

Lemma log2_le_nat a k : 0 < a <= 2 ^ k -> log2 a <= INR k.
Proof. intro. rewrite <- (log2_Rpower (INR k)), Rpower_pow by lra. now apply log2_le. Qed.

Lemma log2_ratio_pos K beta : 1 <= K -> 0 < beta < 1 -> 0 < log2 (K / beta).
Proof.
  intros. rewrite <- log2_1. apply log2_lt; [lra |].
  apply Rmult_lt_reg_r with beta; [| field_simplify]; lra.
Qed.

(** * Rounding up *)

Lemma round_up_ceil a : 0 <= a -> INR (round_up a) = IZR (Raux.Zceil a).
Proof.
  intro. unfold round_up. rewrite INR_IZR_INZ, Z2Nat.id; [easy |].
  apply le_IZR. pose proof (Raux.Zceil_ub a). lra.
Qed.

Lemma round_up_range a : 0 <= a -> a <= INR (round_up a) < a + 1.
Proof. intro. rewrite round_up_ceil by easy. split; [apply Raux.Zceil_ub | apply Raux.Zceil_lb]. Qed.

Lemma round_up_pos a : 0 < a -> (1 <= round_up a)%nat.
Proof. intro. apply (INR_lt 0). pose proof (round_up_range a). simpl. lra. Qed.

(** * K *)

Lemma depth_1 : depth 1 = 0.
Proof. reflexivity. Qed.

Lemma depth_le m n : (m <= n)%nat -> depth m <= depth n.
Proof. intro. now apply le_INR, Nat.log2_up_le_mono. Qed.

Lemma depth_ge_1 n : (2 <= n)%nat -> 1 <= depth n.
Proof. intro. now apply (le_INR 1), Nat.log2_up_pos. Qed.

Lemma depth_pos_size n : 0 < depth n -> (2 <= n)%nat.
Proof. destruct n as [| [| n]]; [unfold depth; simpl; lra .. | lia]. Qed.

Lemma size_le_pow n : (n <= 2 ^ Nat.log2_up n)%nat.
Proof. destruct n; [simpl; lia | apply Nat.log2_up_le_pow2; lia]. Qed.

Lemma pow_lt_size n : (2 <= n)%nat -> (2 ^ (Nat.log2_up n - 1) < n)%nat.
Proof. intro. rewrite Nat.sub_1_r. now apply Nat.log2_up_spec. Qed.

Lemma size_gt_Rpower n : (2 <= n)%nat -> Rpower 2 (depth n - 1) < INR n.
Proof.
  intro several. unfold depth. change 1 with (INR 1).
  rewrite <- minus_INR, <- two_pow by now apply Nat.log2_up_pos. now apply lt_INR, pow_lt_size.
Qed.

Lemma depth_range n : (1 <= n)%nat -> log2 (INR n) <= depth n < log2 (INR n) + 1.
Proof.
  intro nonempty. split.
  - rewrite <- (log2_Rpower (depth n)). unfold depth. rewrite <- two_pow.
    apply log2_le; [now apply lt_0_INR | apply le_INR, size_le_pow].
  - destruct (Nat.eq_dec n 1) as [-> | several]; [rewrite depth_1; simpl; rewrite log2_1; lra |].
    enough (depth n - 1 < log2 (INR n)) by lra. rewrite <- (log2_Rpower (depth n - 1)).
    apply log2_lt; [apply Rpower_pos | apply size_gt_Rpower; lia].
Qed.

Lemma depth_ceil n : (1 <= n)%nat -> IZR (Raux.Zceil (log2 (INR n))) = depth n.
Proof.
  intro nonempty. pose proof (depth_range n nonempty) as range. unfold depth in *.
  rewrite (INR_IZR_INZ (Nat.log2_up n)) in *. f_equal. apply Raux.Zceil_imp. rewrite minus_IZR. lra.
Qed.

(** * Powers outgrow logarithms *)

Lemma Rpower_ge_1 a e : 1 <= a -> 0 <= e -> 1 <= Rpower a e.
Proof. intros. rewrite <- (Rpower_O a) at 1 by lra. now apply Rle_Rpower. Qed.

Lemma log2_le_Rpower a q : 1 <= a -> 0 < q -> log2 a <= 2 / q * Rpower a q.
Proof.
  intros large q_pos. pose proof ln2_range. pose proof (log2_nonneg a large).
  assert (tangent : q * (log2 a * ln 2) <= Rpower a q).
  { replace (log2 a * ln 2) with (ln a) by (unfold log2; field; lra).
    pose proof (exp_ineq1_le (q * ln a)). unfold Rpower. lra. }
  assert (0 <= q * log2 a) by nra. apply Rmult_le_reg_l with q; [easy |].
  replace (q * (2 / q * Rpower a q)) with (2 * Rpower a q) by (field; lra). nra.
Qed.
