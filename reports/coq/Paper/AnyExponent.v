(* Written by `verify coq`, format 1. *)

(* For every p > 2 there are constants with ξ = scale (1 + log K)^p (offset + log(1/β)) / √ρ that meet the
   obligations. The recursion takes K to about √K, which halves log K and so divides ξ by 2^p. Lemma 11 needs
   a division by 4. The rest, 2^(p-2) = θ^(p+5), pays for each small loss on the way with a factor θ. *)

From Coq Require Import Reals Lra Lia Psatz.
From Verify.Paper Require Import Statements Gaussian Rounding Runs BinTreeTail Obligations LargeK ThreeRuns.
Open Scope R_scope.

Section Constants.
Variables (p theta start scale offset : R).
Hypotheses (p_large : 2 < p) (theta_large : 1 < theta) (theta_power : Rpower theta (p + 5) = Rpower 2 (p - 2)).
Hypotheses (start_large : 1 <= start) (from_start : forall K, start < K -> large theta K).
Hypotheses (offset_large : 4 <= offset) (offset_absorbs : 1 <= (theta - 1) * offset).
Hypothesis scale_large : start <= scale.
Hypothesis scale_covers_tau : 2 / sqrt (1 - 1 / (theta * theta)) <= (1 - 1 / theta) * scale.

Definition chosen : constants :=
  {| xi := changed_xi scale p offset; threshold := start; subsets := theta; share := 1 / (theta * theta) |}.

Let weight (beta : R) := offset + log2 (1 / beta).
Let shape (K beta : R) := Rpower (1 + log2 K) p * weight beta.

Lemma chosen_share : 0 < 1 / (theta * theta) < 1.
Proof.
  split; [apply Rdiv_lt_0_compat; nra |]. apply Rmult_lt_reg_r with (theta * theta); [| field_simplify]; nra.
Qed.

(** * ξ against BinTree's noise *)

Lemma xi_shape K rho beta : xi chosen K rho beta = scale * shape K beta / sqrt rho.
Proof. simpl. unfold changed_xi, shape, weight. lra. Qed.

Lemma weight_large beta : 0 < beta < 0.001 -> offset <= weight beta.
Proof. intro. pose proof (log2_ratio_pos 1 beta). unfold weight. lra. Qed.

Lemma shape_large K beta : 1 <= K -> 0 < beta < 0.001 ->
  1 <= weight beta <= shape K beta /\ log2 (K / beta) + 4 <= shape K beta.
Proof.
  intros K_large beta_range. pose proof (log2_nonneg K K_large). pose proof (weight_large beta beta_range).
  assert (1 + log2 K <= Rpower (1 + log2 K) p).
  { rewrite <- (Rpower_1 (1 + log2 K)) at 1 by lra. apply Rle_Rpower; lra. }
  replace (K / beta) with (K * (1 / beta)) by lra. rewrite log2_mult by (try apply Rdiv_lt_0_compat; lra).
  assert (log2 K + weight beta <= shape K beta) by (unfold shape; nra). unfold weight in *. lra.
Qed.

Lemma chosen_xi_pos K rho beta : 1 <= K -> 0 < rho -> 0 < beta < 0.001 -> 0 < xi chosen K rho beta.
Proof.
  intros K_large rho_pos beta_range. rewrite xi_shape. pose proof (shape_large K beta K_large beta_range).
  apply Rdiv_lt_0_compat; [nra | now apply sqrt_lt_R0].
Qed.

(* Both base cases: K is at most the threshold, or at most log(1/β). *)
Lemma bintree_suffices K rho beta : 1 <= K -> 0 < rho -> 0 < beta < 0.001 -> K <= scale * shape K beta ->
  2 * K * radius K rho beta <= gamma chosen K rho beta.
Proof.
  intros K_large rho_pos beta_range K_small. apply Rmult_le_compat_l; [lra |].
  pose proof (shape_large K beta K_large beta_range). pose proof (log2_ratio_pos K beta K_large).
  rewrite xi_shape. unfold radius. rewrite sqrt_div_alt by easy.
  apply Rmult_le_compat_r; [left; now apply Rinv_0_lt_compat, sqrt_lt_R0 |].
  rewrite <- (sqrt_square (scale * shape K beta)) by lra. apply sqrt_le_1_alt, Rmult_le_compat; nra.
Qed.

Lemma tau_small K rho beta : 1 <= K -> 0 < rho -> 0 < beta < 0.001 ->
  tau K ((1 - share chosen) * rho) (beta / 10) <= (1 - 1 / theta) * (sqrt K * xi chosen K rho beta).
Proof.
  intros K_large rho_pos beta_range. pose proof (shape_large K beta K_large beta_range). pose proof chosen_share.
  assert (root_log : sqrt (log2 (K / (beta / 10))) <= shape K beta).
  { rewrite <- (sqrt_square (shape K beta)) by lra. apply sqrt_le_1_alt.
    replace (K / (beta / 10)) with (K / beta * 10) by (field; lra).
    rewrite log2_mult by (try apply Rdiv_lt_0_compat; lra).
    assert (log2 10 <= 4) by (pose proof (log2_le_nat 10 4); simpl in *; lra). nra. }
  rewrite xi_shape. unfold tau. cbn [share chosen]. rewrite !sqrt_mult_alt by lra.
  set (rest := sqrt (1 - _)) in *. assert (0 < rest) by (apply sqrt_lt_R0; lra). pose proof (sqrt_lt_R0 _ rho_pos).
  apply Rle_trans with (2 / rest * sqrt (log2 (K / (beta / 10))) * (sqrt K / sqrt rho)); [right; field; lra |].
  apply Rle_trans with ((1 - 1 / theta) * scale * shape K beta * (sqrt K / sqrt rho)); [| lra].
  apply Rmult_le_compat_r; [apply Rle_mult_inv_pos; [apply sqrt_pos | easy] |].
  apply Rmult_le_compat; [apply Rle_mult_inv_pos; lra | apply sqrt_pos | easy ..].
Qed.

(** * Above the threshold *)

Section Above.
Variable K : R.
Hypothesis recurses : start < K.
Let T := subset_count chosen K.

Lemma T_range : 2 <= Rpower 2 (theta * sqrt K - 1) <= INR T /\ INR T <= Rpower 2 (theta * sqrt K).
Proof.
  pose proof (root_large _ _ (from_start K recurses)).
  assert (2 <= Rpower 2 (theta * sqrt K - 1)) by (rewrite <- (Rpower_1 2) at 1 by lra; apply Rle_Rpower; nra).
  assert (rounded := round_up_range (Rpower 2 (theta * sqrt K - 1)) ltac:(lra)). change (round_up _) with T in rounded.
  replace (theta * sqrt K) with (theta * sqrt K - 1 + 1) at 3 by lra. rewrite Rpower_plus, Rpower_1; lra.
Qed.

Lemma chosen_shrinks : 2 <= INR T <= Rpower 2 (K - 1).
Proof.
  pose proof T_range. pose proof (root_large _ _ (from_start K recurses)).
  enough (Rpower 2 (theta * sqrt K) <= Rpower 2 (K - 1)) by lra.
  apply Rle_Rpower; [lra |]. assert (sqrt K * sqrt K = K) by (apply sqrt_sqrt; lra). nra.
Qed.

(* The rarity is halfway between 1 and θ, which leaves a factor 20K on either side. *)
Lemma room_for_rarity a : 20 * K * Rpower 2 a <= Rpower 2 ((theta - 1) / 2 * sqrt K + a).
Proof. rewrite Rpower_plus. apply Rmult_le_compat_r; [left; apply Rpower_pos | now apply from_start]. Qed.

Lemma chosen_first_event beta : Rpower 2 (- K) < beta ->
  exp (- INR T / Rpower 2 ((1 + theta) / 2 * sqrt K)) <= beta / 10.
Proof.
  intro beta_large. set (rare := Rpower 2 ((1 + theta) / 2 * sqrt K)). assert (0 < rare) by apply Rpower_pos.
  assert (many : 10 * K <= INR T / rare).
  { pose proof (room_for_rarity ((1 + theta) / 2 * sqrt K + - (1))) as room. pose proof T_range.
    rewrite Rpower_plus, Rpower_Ropp, Rpower_1 in room by lra. fold rare in room.
    replace (_ + (_ + - (1))) with (theta * sqrt K - 1) in room by lra.
    apply Rmult_le_reg_r with rare; [easy |]. field_simplify; lra. }
  apply Rle_trans with (Rpower 2 (- K + - INR 4)).
  - apply exp_le_exp. pose proof ln2_range. simpl. nra.
  - rewrite Rpower_plus, (Rpower_Ropp 2 (INR 4)), Rpower_pow by lra. pose proof (Rpower_pos 2 (- K)). lra.
Qed.

Lemma inner_depth : 1 <= depth T <= theta * theta * sqrt K.
Proof.
  pose proof T_range. assert (several : (2 <= T)%nat) by (apply INR_le; simpl; lra).
  split; [now apply depth_ge_1 |]. pose proof (depth_range T (subset_count_pos _ _)).
  pose proof (rounding_absorbed _ _ (from_start K recurses)).
  enough (log2 (INR T) <= theta * sqrt K) by lra. rewrite <- (log2_Rpower (theta * sqrt K)). apply log2_le; lra.
Qed.

Lemma inner_shape beta : 0 < beta < 0.001 ->
  shape (depth T) (4 * beta / 5) <= Rpower (theta / 2) p * theta * shape K beta.
Proof.
  intro beta_range. pose proof inner_depth as depth_range.
  pose proof (log2_nonneg _ (proj1 depth_range)). assert (0 <= log2 K) by (apply log2_nonneg; lra).
  assert (logs : Rpower (1 + log2 (depth T)) p <= Rpower (theta / 2) p * Rpower (1 + log2 K) p).
  { rewrite Rpower_mult_distr by lra. apply Rle_Rpower_l; [lra |].
    pose proof (log_halves _ _ (from_start K recurses)).
    pose proof (log2_le (depth T) (theta * theta * sqrt K)). lra. }
  assert (weights : weight (4 * beta / 5) <= theta * weight beta).
  { pose proof (weight_large beta beta_range). enough (weight (4 * beta / 5) <= weight beta + 1) by nra.
    unfold weight. replace (1 / (4 * beta / 5)) with (1 / beta * (5 / 4)) by (field; lra).
    rewrite log2_mult by (apply Rdiv_lt_0_compat; lra). pose proof (log2_le_nat (5 / 4) 1). simpl in *. lra. }
  unfold shape. eapply Rle_trans; [apply Rmult_le_compat with (3 := logs) (4 := weights) | lra].
  - left. apply Rpower_pos.
  - pose proof (weight_large (4 * beta / 5)). lra.
Qed.

Lemma losses_paid : Rpower (theta / 2) p = / (4 * theta ^ 5).
Proof.
  pose proof theta_power as same. unfold Rminus in same. rewrite !Rpower_plus, Rpower_Ropp in same.
  replace 5 with (INR 5) in same by (simpl; lra). change (Rpower 2 2) with (Rpower 2 (INR 2)) in same.
  rewrite !Rpower_pow in same by lra. replace theta with (theta / 2 * 2) in same at 1 by lra.
  rewrite <- Rpower_mult_distr in same by lra. pose proof (Rpower_pos 2 p). pose proof (pow_lt theta 5).
  apply Rmult_eq_reg_r with (Rpower 2 p * theta ^ 5); [| nra]. rewrite <- Rmult_assoc, same. field. lra.
Qed.

(* The heart of it: the recursion's error takes only a part 1/θ of the gap. *)
Lemma inner_gamma_small rho beta : 0 < rho -> 0 < beta < 0.001 ->
  2 * inner_gamma chosen K rho beta <= 1 / theta * (sqrt K * xi chosen K rho beta).
Proof.
  intros rho_pos beta_range. pose proof inner_depth as depth_range. pose proof (sqrt_lt_R0 _ rho_pos).
  pose proof (inner_shape beta beta_range) as shapes. rewrite losses_paid in shapes.
  unfold inner_gamma, gamma. fold T. rewrite !xi_shape. cbn [share chosen].
  replace (1 / (theta * theta) * rho) with (rho / (theta * theta)) by lra.
  rewrite sqrt_div_alt, sqrt_square by nra. set (common := 4 * theta * scale / sqrt rho).
  apply Rle_trans with (common * (depth T * shape (depth T) (4 * beta / 5))); [right; unfold common; field; lra |].
  apply Rle_trans with (common * (theta * theta * sqrt K * (/ (4 * theta ^ 5) * theta * shape K beta)));
    [| right; unfold common; field; lra].
  apply Rmult_le_compat_l; [apply Rle_mult_inv_pos; nra |].
  pose proof (shape_large (depth T) (4 * beta / 5)). apply Rmult_le_compat; lra.
Qed.

End Above.

Theorem chosen_obligations : obligations chosen ((1 + theta) / 2).
Proof.
  split; cbn [threshold chosen].
  - (* share_range *) apply chosen_share.
  - (* threshold_nonneg *) lra.
  - (* base_case *) intros n rho beta K_range rho_pos beta_range.
    pose proof (shape_large (depth n) beta (proj1 K_range) beta_range). apply bintree_suffices; nra.
  - (* small_beta *) intros n rho beta recurses rho_pos beta_range beta_small.
    assert (depth n <= log2 (1 / beta)).
    { rewrite <- (log2_Rpower (depth n)). apply log2_le; [apply Rpower_pos |].
      rewrite <- (Ropp_involutive (depth n)), Rpower_Ropp. unfold Rdiv. rewrite Rmult_1_l. now apply Rinv_le_contravar. }
    assert (depth n <= shape (depth n) beta) by (pose proof (shape_large (depth n) beta); unfold weight in *; lra).
    apply bintree_suffices; nra.
  - (* shrinks *) intro n. apply chosen_shrinks.
  - (* xi_positive *) intros. apply chosen_xi_pos; lra.
  - (* lemma_12_case_ii *) intros n recurses.
    eapply Rle_trans; [now apply room_for_rarity | right; f_equal; lra].
  - (* first_event *) intros n beta recurses [beta_large _]. now apply chosen_first_event.
  - (* lemma_11 *) intros n rho beta recurses rho_pos beta_range.
    pose proof (inner_gamma_small _ recurses rho beta). pose proof (tau_small (depth n) rho beta). lra.
  - (* lemma_10 *) intros n rho beta recurses rho_pos beta_range.
    pose proof (inner_gamma_small _ recurses rho beta rho_pos beta_range).
    assert (0 < xi chosen (depth n) rho beta) by (apply chosen_xi_pos; lra).
    assert (1 / theta * sqrt (depth n) <= depth n).
    { pose proof (root_large _ _ (from_start _ recurses)). pose proof (sqrt_sqrt (depth n) (pos_INR _)).
      apply Rmult_le_reg_r with theta; [lra |]. field_simplify; nra. }
    unfold gamma. nra.
Qed.

End Constants.

Theorem constants_for_exponent p : 2 < p -> exists c rarity scale offset,
  obligations c rarity /\ xi c = changed_xi scale p offset /\ 1 <= scale /\ 0 <= offset.
Proof.
  intro p_large. set (theta := Rpower 2 ((p - 2) / (p + 5))).
  assert (theta_large : 1 < theta).
  { rewrite <- (Rpower_O 2) by lra. apply Rpower_lt; [| apply Rdiv_lt_0_compat]; lra. }
  destruct (large_from_some_point theta theta_large) as (start & start_large & from_start).
  set (for_tau := 2 / sqrt (1 - 1 / (theta * theta))).
  set (scale := Rmax start (for_tau * theta / (theta - 1))). set (offset := Rmax 4 (1 / (theta - 1))).
  assert (start <= scale /\ 4 <= offset) as [] by (split; apply Rmax_l).
  exists (chosen p theta start scale offset), ((1 + theta) / 2), scale, offset.
  split; [| repeat split; lra]. apply chosen_obligations; try easy.
  - unfold theta. rewrite Rpower_mult. f_equal. field. lra.
  - apply Rle_trans with ((theta - 1) * (1 / (theta - 1))); [right; field; lra |].
    apply Rmult_le_compat_l; [lra | apply Rmax_r].
  - fold for_tau. replace (1 - 1 / theta) with ((theta - 1) / theta) by (field; lra).
    apply Rle_trans with ((theta - 1) / theta * (for_tau * theta / (theta - 1))); [right; field; lra |].
    apply Rmult_le_compat_l; [apply Rle_mult_inv_pos; lra | apply Rmax_r].
Qed.

(* Half of ε goes into ξ, and half covers the log log K of the first run. *)
Theorem accurate_for_exponent eps : 0 < eps -> exists c rarity C,
  obligations c rarity /\ accurate (@three_runs c) C (2 + eps).
Proof.
  intro eps_pos.
  destruct (constants_for_exponent (2 + eps / 2)) as (c & rarity & scale & offset & met & changed & ? & ?); [lra |].
  exists c, rarity, (5 * scale * (offset + 12 + 2 / (eps / 2))). split; [easy |].
  replace (2 + eps) with (2 + eps / 2 + eps / 2) by lra.
  apply (three_runs_accurate c scale _ offset) with rarity; easy || lra.
Qed.
