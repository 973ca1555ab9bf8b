(* Written by `verify coq`, format 1. *)

(* The expected error of three_runs. The first run's β is about 1/log K, so its γ has only log log K where
   the paper has log K. The second run's γ does have log K, but counts only when the first run fails. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Expectation Rounding Runs BinTreeMean Obligations RecurGap Fallback.
Open Scope R_scope.

Definition run_beta (m : R) : R := 1 / (2000 * (1 + m)).

Lemma run_beta_range m : 0 <= m -> 0 < run_beta m < 0.001.
Proof.
  intro. unfold run_beta. split; [apply Rdiv_lt_0_compat; lra |].
  apply Rmult_lt_reg_r with (2000 * (1 + m)); [| field_simplify]; lra.
Qed.

Lemma log2_run_beta m a : 1 <= a -> 0 <= m -> 1 + m <= 2 * a -> 0 <= log2 (1 / run_beta m) <= 12 + log2 a.
Proof.
  intros. replace (1 / run_beta m) with (2000 * (1 + m)) by (unfold run_beta; field; lra).
  split; [apply log2_nonneg; lra |]. apply Rle_trans with (log2 (4000 * a)); [apply log2_le; lra |].
  rewrite log2_mult by lra. pose proof (log2_le_nat 4000 12). simpl in *. lra.
Qed.

(** * It is one fallback inside another *)

Lemma three_runs_mean c rarity {X} (l : losses X) x n rho : obligations c rarity -> (2 <= n)%nat -> 0 < rho ->
  let beta1 := run_beta (depth (Nat.log2_up n)) in
  let beta2 := run_beta (depth n) in
  E x (three_runs c l n rho) (error l n x) <=
    gamma c (depth n) (rho / 5) beta1
    + beta1 * (gamma c (depth n) (rho / 5) beta2 + beta2 * tree_mean (depth n) (rho / 5) + turn_cost (rho / 5))
    + turn_cost (rho / 5).
Proof.
  intros met several rho_pos beta1 beta2. assert (fifth_pos : 0 < rho / 5) by lra.
  assert (0 < beta1 < 0.001 /\ 0 < beta2 < 0.001) as [range1 range2] by (split; apply run_beta_range, pos_INR).
  pose proof (fun beta => gamma_nonneg _ _ met n _ beta several fifth_pos) as nonneg.
  assert (run : forall beta, 0 < beta < 0.001 ->
    Pr_above x (recurgap c l n (rho / 5) beta) (error l n x) (gamma c (depth n) (rho / 5) beta) <= beta)
    by (intros; apply (theorem_9_of_obligations _ _ met); [lia | easy ..]).
  replace (E x (three_runs c l n rho) (error l n x)) with
    (E x (with_fallback l (rho / 5) (recurgap c l n (rho / 5) beta1)
           (with_fallback l (rho / 5) (recurgap c l n (rho / 5) beta2) (bintree l (seq 0 n) (rho / 5))))
       (error l n x)).
  2: { unfold with_fallback, three_runs. now do 3 (rewrite !E_bind; apply E_ext; intro). }
  pose proof (tree_mean_nonneg n (rho / 5)). apply fallback_on_failure; auto.
  - pose proof (nonneg beta2 range2). pose proof (turn_cost_nonneg (rho / 5)). nra.
  - apply fallback_on_failure; auto. apply lemma_4_holds; [lia | easy].
Qed.

(** * Each term, in units of K (1 + log K)^p / √ρ *)

Section Terms.
Variables (c : constants) (scale p offset q : R).
Hypothesis changed : xi c = changed_xi scale p offset.
Hypotheses (scale_large : 1 <= scale) (p_nonneg : 0 <= p) (offset_nonneg : 0 <= offset) (q_pos : 0 < q).

Section Size.
Variables (n : nat) (rho : R).
Hypotheses (several : (2 <= n)%nat) (rho_pos : 0 < rho).
Let K := depth n.
Let unit := K * Rpower (1 + log2 K) p / sqrt rho.

Lemma unit_large : 0 < 1 / sqrt rho <= K / sqrt rho /\ K / sqrt rho <= unit.
Proof.
  pose proof (depth_ge_1 n several) as K_large. fold K in K_large. pose proof (log2_nonneg K K_large).
  assert (1 <= Rpower (1 + log2 K) p) by (apply Rpower_ge_1; lra).
  pose proof (Rinv_0_lt_compat _ (sqrt_lt_R0 _ rho_pos)).
  repeat split; [lra | apply Rmult_le_compat_r; nra ..].
Qed.

Lemma gamma_in_units beta :
  gamma c K (rho / 5) beta = 2 * sqrt 5 * scale * (offset + log2 (1 / beta)) * unit.
Proof.
  unfold gamma, unit. rewrite changed. unfold changed_xi. rewrite sqrt_div_alt by lra.
  pose proof (sqrt_lt_R0 _ rho_pos). pose proof (sqrt_lt_R0 5). field. lra.
Qed.

Lemma root_in_units a : 1 <= a -> sqrt (a / (2 * (rho / 5))) <= 2 * a / sqrt rho.
Proof.
  intro. replace (a / (2 * (rho / 5))) with (5 * a / 2 / rho) by (field; lra). rewrite sqrt_div_alt by easy.
  apply Rmult_le_compat_r; [left; now apply Rinv_0_lt_compat, sqrt_lt_R0 |].
  rewrite <- (sqrt_square (2 * a)) by lra. apply sqrt_le_1_alt. nra.
Qed.

Lemma turn_in_units : turn_cost (rho / 5) <= unit.
Proof. unfold turn_cost. pose proof (root_in_units 1). pose proof unit_large. lra. Qed.

Lemma tree_in_units : run_beta K * tree_mean K (rho / 5) <= unit.
Proof.
  pose proof (depth_ge_1 n several) as K_large. fold K in K_large.
  pose proof (root_in_units K K_large). pose proof unit_large. pose proof (sqrt_pos (K / (2 * (rho / 5)))).
  assert (run_beta K * K <= 1).
  { unfold run_beta. apply Rmult_le_reg_r with (2000 * (1 + K)); [| field_simplify]; lra. }
  unfold tree_mean. nra.
Qed.

Lemma logs_of_betas :
  let beta1 := run_beta (depth (Nat.log2_up n)) in
  offset + log2 (1 / beta1) <= (offset + 12 + 2 / q) * Rpower (1 + log2 K) q /\
  beta1 * (offset + log2 (1 / run_beta K)) <= (offset + 12) / 2000.
Proof.
  pose proof (depth_ge_1 n several) as K_large. fold K in K_large. pose proof (log2_nonneg K K_large).
  assert (rounded : log2 K <= depth (Nat.log2_up n) < log2 K + 1) by now apply depth_range, Nat.log2_up_pos.
  split.
  - assert (1 <= Rpower (1 + log2 K) q) by (apply Rpower_ge_1; lra).
    assert (log2 (1 + log2 K) <= 2 / q * Rpower (1 + log2 K) q) by (apply log2_le_Rpower; lra).
    assert (log2 (1 / run_beta (depth (Nat.log2_up n))) <= 12 + log2 (1 + log2 K)) by (apply log2_run_beta; lra).
    nra.
  - assert (second : log2 (1 / run_beta K) <= 12 + log2 K) by (apply log2_run_beta; lra).
    revert second. generalize (log2 (1 / run_beta K)). intros log second. unfold run_beta.
    apply Rmult_le_reg_r with (2000 * (1 + depth (Nat.log2_up n))); [lra |]. field_simplify; nra.
Qed.

End Size.

Theorem three_runs_accurate rarity C : obligations c rarity -> 5 * scale * (offset + 12 + 2 / q) <= C ->
  accurate (@three_runs c) C (p + q).
Proof.
  intros met C_large. apply accurate_from_two; [intros; now apply three_runs_returns |].
  intros X l x n rho several rho_pos. eapply Rle_trans; [now apply (three_runs_mean c rarity) |].
  destruct (logs_of_betas n several) as [first_log second_log].
  pose proof (turn_in_units n rho several rho_pos) as turn. pose proof (tree_in_units n rho several rho_pos) as tree.
  pose proof (unit_large n rho several rho_pos) as unit_pos.
  pose proof (run_beta_range _ (pos_INR (Nat.log2_up (Nat.log2_up n)))) as beta1_range.
  fold (depth (Nat.log2_up n)) in beta1_range. rewrite !gamma_in_units, Rpower_plus by easy.
  set (unit := depth n * Rpower _ p / sqrt rho) in *. set (growth := Rpower _ q) in *.
  set (beta1 := run_beta (depth (Nat.log2_up n))) in *. set (logs := (offset + 12 + 2 / q) * growth) in *.
  assert (growth_large : 1 <= growth).
  { apply Rpower_ge_1; [pose proof (log2_nonneg _ (depth_ge_1 n several)) |]; lra. }
  assert (logs_large : offset + 12 <= logs) by (pose proof (Rdiv_lt_0_compat 2 q); unfold logs; nra).
  assert (root_5 : 0 <= sqrt 5 <= 2.24) by (pose proof (sqrt_pos 5); pose proof (sqrt_sqrt 5); nra).
  set (both := offset + log2 (1 / beta1) + beta1 * (offset + log2 (1 / run_beta (depth n)))).
  assert (gammas : 2 * sqrt 5 * both <= 4.5 * logs) by (assert (both <= 1.001 * logs) by (unfold both; lra); nra).
  apply Rle_trans with ((scale * (2 * sqrt 5 * both) + 3) * unit); [unfold both; nra |].
  apply Rle_trans with (C * growth * unit); [| unfold unit; lra].
  apply Rmult_le_compat_r; [lra |]. apply Rle_trans with (5 * scale * logs); [nra | unfold logs; nra].
Qed.

End Terms.
