(* Written by `verify coq`, format 1. *)

(* Theorem 5, for any constants that meet the obligations and two more inequalities. β = 1/K is in the range
   of Theorem 9 only from K = 1001 on. Below that, BinTree's output alone gives the bound. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Rounding Runs BinTreeMean Obligations RecurGap Fallback.
Open Scope R_scope.

(* The paper's bound on the cost of the last query: the mean of 2|Z|. *)
Definition comparison_mean (rho : R) : R := 2 * sqrt (3 / (PI * rho)).

Lemma turn_cost_le_comparison rho : 0 < rho -> turn_cost (rho / 3) <= comparison_mean rho.
Proof.
  intro rho_pos. pose proof PI_RGT_0. pose proof PI_4. unfold turn_cost, comparison_mean.
  replace (1 / (2 * (rho / 3))) with (PI / 2 * (3 / (PI * rho))) by (field; lra). rewrite sqrt_mult_alt by lra.
  assert (sqrt (PI / 2) <= 2) by (pose proof (sqrt_sqrt (PI / 2)); nra).
  pose proof (sqrt_pos (3 / (PI * rho))). nra.
Qed.

Section Constants.
Variables (c : constants) (rarity C e : R).
Let bound (K rho : R) := C * K * Rpower (1 + log2 K) e / sqrt rho.
Hypothesis met : obligations c rarity.
Hypothesis large_K : forall K rho, 1001 <= K -> 0 < rho ->
  gamma c K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= bound K rho.
Hypothesis small_K : forall K rho, 1 <= K <= 1000 -> 0 < rho ->
  tree_mean K (rho / 3) + comparison_mean rho <= bound K rho.

Theorem theorem_5_of_obligations : accurate (@combined c) C e.
Proof.
  apply accurate_from_two; [intros; now apply combined_returns |]. intros X l x n rho several rho_pos.
  fold (bound (depth n) rho). pose proof (depth_ge_1 n several) as K_large.
  assert (third_pos : 0 < rho / 3) by lra.
  pose proof (turn_cost_le_comparison rho rho_pos) as last_query.
  assert (bintree_mean : E x (bintree l (seq 0 n) (rho / 3)) (error l n x) <= tree_mean (depth n) (rho / 3))
    by (apply lemma_4_holds; [lia | easy]).
  destruct (le_lt_dec (Nat.log2_up n) 1000) as [size | size];
    apply le_INR in size; fold (depth n) in size; rewrite INR_IZR_INZ in size; simpl in size.
  - eapply Rle_trans; [now apply fallback_alone |]. specialize (small_K (depth n) rho). lra.
  - assert (beta_range : 0 < 1 / depth n < 0.001).
    { split; [apply Rdiv_lt_0_compat; lra |]. apply Rmult_lt_reg_r with (depth n); [| field_simplify]; lra. }
    eapply Rle_trans.
    + apply fallback_on_failure with (gamma := gamma c (depth n) (rho / 3) (1 / depth n)) (5 := bintree_mean);
        [easy | now apply (gamma_nonneg _ _ met) | apply tree_mean_nonneg |].
      apply (theorem_9_of_obligations _ _ met); [lia | easy ..].
    + specialize (large_K (depth n) rho). lra.
Qed.

End Constants.
