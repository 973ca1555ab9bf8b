(* Written by `verify coq`, format 1. *)

(* What holds of every large K, however near θ > 1 is to 1. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements Rounding.
Open Scope R_scope.

Record large (theta K : R) : Prop := {
  root_large : 2 + theta <= sqrt K;
  rounding_absorbed : theta * sqrt K + 1 <= theta * theta * sqrt K;
  log_halves : 1 + log2 (theta * theta * sqrt K) <= theta / 2 * (1 + log2 K);
  power_dominates : 20 * K <= Rpower 2 ((theta - 1) / 2 * sqrt K)
}.

Local Notation for_large := (Rbar_locally p_infty).

Lemma root_grows slope a : 0 < slope -> for_large (fun K => a <= slope * sqrt K).
Proof.
  intro slope_pos. exists (Rsqr (a / slope)). intros K beyond. rewrite Rmult_comm. apply Rle_div_l; [easy |].
  eapply Rle_trans; [apply Rle_abs |]. rewrite <- sqrt_Rsqr_abs. apply sqrt_le_1_alt. lra.
Qed.

Lemma log_grows slope a : 0 < slope -> for_large (fun K => a <= slope * log2 K).
Proof.
  intro slope_pos. exists (Rpower 2 (a / slope)). intros K beyond. rewrite Rmult_comm. apply Rle_div_l; [easy |].
  rewrite <- (log2_Rpower (a / slope)). apply log2_le; [apply Rpower_pos | lra].
Qed.

(* exp(3u) is at least u³. *)
Lemma power_grows rate : 0 < rate -> for_large (fun K => 0 < K -> 20 * K <= Rpower 2 (rate * sqrt K)).
Proof.
  intro rate_pos. set (a := rate * ln 2 / 3). assert (a_pos : 0 < a) by (pose proof ln2_range; unfold a; nra).
  generalize (root_grows (a ^ 3) 20 (pow_lt a 3 a_pos)). apply filter_imp. intros K root K_pos.
  replace (Rpower 2 (rate * sqrt K)) with (exp (a * sqrt K) ^ 3)
    by (rewrite exp_pow; unfold Rpower, a; f_equal; simpl; lra).
  apply Rle_trans with ((a * sqrt K) ^ 3).
  - replace ((a * sqrt K) ^ 3) with (a ^ 3 * sqrt K * (sqrt K * sqrt K)) by ring. rewrite sqrt_sqrt; nra.
  - apply pow_incr. pose proof (exp_ineq1_le (a * sqrt K)). pose proof (sqrt_pos K). nra.
Qed.

Theorem large_from_some_point theta : 1 < theta -> exists start, 1 <= start /\ forall K, start < K -> large theta K.
Proof.
  intro theta_large.
  destruct (root_grows 1 (2 + theta)) as [start1 root]; [lra |].
  destruct (root_grows (theta * theta - theta) 1) as [start2 rounding]; [nra |].
  destruct (log_grows ((theta - 1) / 2) (1 + log2 (theta * theta))) as [start3 log]; [lra |].
  destruct (power_grows ((theta - 1) / 2)) as [start4 power]; [lra |].
  exists (Rmax 1 (Rmax (Rmax start1 start2) (Rmax start3 start4))). split; [apply Rmax_l |].
  intros K (K_large & ((beyond1%root & beyond2%rounding)%Rmax_Rlt
                       & (beyond3%log & beyond4%power)%Rmax_Rlt)%Rmax_Rlt)%Rmax_Rlt; [| lra].
  assert (root_pos : 0 < sqrt K) by (apply sqrt_lt_R0; lra).
  assert (half : log2 K = log2 (sqrt K) + log2 (sqrt K)) by (rewrite <- log2_mult, sqrt_sqrt; lra).
  split; [lra | lra | rewrite log2_mult by nra; lra | easy].
Qed.
