(* Written by `verify coq`, format 1. *)

(* Lemma 14, for algorithms that use signs: queries of equal budget suffice, at twice the rounds.
   The lemma's claim for algorithms that read the answers themselves is not proved here. *)

From Coq Require Import Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements Rounding Convolution.
Unset Asymmetric Patterns.
Open Scope R_scope.

(* Pr[N(mean, variance) > 0]. The variance may be 0: some queries need no added noise. *)
Definition chance_positive (mean variance : R) : R :=
  if Rlt_dec 0 variance then U (mean / sqrt (2 * variance)) else above mean 0.

(** * Gaussians add up *)

Lemma normal_by_mean mean variance f g value :
  (forall z, f (mean + sqrt (2 * variance) * z) = g z) -> has_mean g value -> normal mean variance f = value.
Proof.
  intros same limit. unfold normal.
  rewrite (Lim_seq_ext _ (fun N => cut_mean g (INR N))), (is_lim_seq_unique _ _ limit); [easy |].
  intro N. apply RInt_ext. intros z _. now rewrite same.
Qed.

(* A sign is taken of shift + weight × N(mean, variance) + N(0, later). *)
Lemma normal_of_chance mean variance f shift weight later : 0 <= variance -> 0 < weight -> 0 <= later ->
  (forall a, f a = chance_positive (shift + weight * a) later) ->
  normal mean variance f = chance_positive (shift + weight * mean) (later + weight * weight * variance).
Proof.
  intros variance_nonneg weight_pos later_nonneg f_is_chance.
  set (centre := shift + weight * mean). set (spread := weight * sqrt (2 * variance)).
  assert (spread_squared : spread * spread = 2 * (weight * weight * variance)).
  { pose proof (sqrt_sqrt (2 * variance)). unfold spread. nra. }
  apply normal_by_mean with (fun z => chance_positive (centre + spread * z) later).
  { intro z. rewrite f_is_chance. f_equal. unfold centre, spread. ring. }
  assert (spread_nonneg : 0 <= spread) by (apply Rmult_le_pos; [lra | apply sqrt_pos]).
  unfold chance_positive. destruct (Rlt_dec 0 later) as [noisy | exact], Rlt_dec as [spread_out | flat]; [| nra | |].
  - (* Noise follows. *)
    set (root := sqrt (2 * later)).
    assert (root_pos : 0 < root) by (apply sqrt_lt_R0; lra).
    assert (root_squared : root * root = 2 * later) by (apply sqrt_sqrt; lra).
    assert (widening_pos : 0 < 1 + spread / root * (spread / root)) by nra.
    replace (2 * (later + _)) with (root * root * (1 + spread / root * (spread / root)))
      by (transitivity (root * root + spread * spread); [field |]; lra).
    rewrite sqrt_mult, sqrt_square by nra. apply sqrt_lt_R0 in widening_pos.
    replace (centre / _) with (centre / root / sqrt (1 + spread / root * (spread / root))) by (field; lra).
    eapply is_lim_seq_ext; [| apply mean_of_U]. intro N. apply RInt_ext. intros z _. do 2 f_equal. lra.
  - (* This is the last noise. *)
    replace (2 * (later + _)) with (spread * spread) by lra. rewrite sqrt_square by easy.
    apply mean_of_sign. nra.
  - (* There is no noise at all. *)
    replace spread with 0 by nra.
    eapply is_lim_seq_ext; [| apply mean_of_constant]. intro N. apply RInt_ext. intros z _.
    now rewrite Rmult_0_l, Rplus_0_r.
Qed.

Lemma answers_of_chance mean variance weight later k : 0 <= variance -> 0 < weight -> 0 <= later ->
  forall f shift, (forall s, f s = chance_positive (shift + weight * s) later) ->
  answers k mean variance f =
  chance_positive (shift + INR k * weight * mean) (later + INR k * (weight * weight * variance)).
Proof.
  intros variance_nonneg weight_pos later_nonneg.
  induction k as [| k IH]; intros f shift f_is_chance; cbn [answers].
  - rewrite f_is_chance. f_equal; simpl; ring.
  - assert (0 <= INR k * (weight * weight * variance)) by (apply Rmult_le_pos; [apply pos_INR | nra]).
    rewrite (normal_of_chance _ _ _ (shift + INR k * weight * mean) weight
               (later + INR k * (weight * weight * variance))); [| lra .. |].
    + rewrite S_INR. f_equal; ring.
    + intro a. rewrite (IH _ (shift + weight * a)); [| intro s; rewrite f_is_chance]; f_equal; ring.
Qed.

(* The average of k answers, with noise added up to the variance 1/(2r), has the sign of one answer at budget r. *)
Theorem sign_of_average k v variance r : 0 < INR k -> 0 <= variance -> 0 < r ->
  let added := 1 / (2 * r) - variance / INR k in 0 <= added ->
  answers k v variance (fun s => normal (s / INR k) added (fun a => above a 0)) = U (v * sqrt r).
Proof.
  intros k_pos variance_nonneg r_pos added added_nonneg.
  rewrite (answers_of_chance v variance (/ INR k) added k) with (shift := 0);
    [| easy | now apply Rinv_0_lt_compat | easy |].
  - replace (added + _) with (/ r / 2) by (unfold added; field; lra).
    pose proof (Rinv_0_lt_compat r r_pos). pose proof (sqrt_lt_R0 r r_pos).
    unfold chance_positive. destruct Rlt_dec; [| lra].
    replace (2 * (/ r / 2)) with (/ r) by lra. rewrite sqrt_inv. f_equal. field. lra.
  - intro s. rewrite (normal_of_chance _ _ _ 0 1 0); [f_equal; lra | lra .. |].
    intro a. unfold chance_positive. destruct Rlt_dec; [lra | f_equal; ring].
Qed.

(** * Counting the rounds *)

(* If each query costs at most rate × its budget + 1, a run costs at most rate × its budget + its queries. *)
Lemma spends_linear {X A} neighbours cost rate (m : alg X A) :
  0 <= rate -> (forall r, 0 < r -> cost r <= rate * r + 1) -> forall rho rounds total,
  spends neighbours (fun r => r) rho m -> spends neighbours (fun _ => 1) rounds m ->
  rate * rho + rounds <= total -> spends neighbours cost total m.
Proof.
  intros rate_nonneg cost_bound.
  induction m as [a | n next IH | q r next IH]; simpl; intros rho rounds total budget count enough; [nra | eauto |].
  destruct budget as (r_pos & sensitive & budget), count as (_ & _ & count). repeat split; [easy .. |].
  intro yes. apply (IH yes _ _ _ (budget yes) (count yes)). specialize (cost_bound r r_pos). lra.
Qed.

Theorem lemma_14_for_signs_holds : lemma_14_for_signs.
Proof.
  intros M rho some_rounds rho_pos copies variance added.
  assert (M_pos : 0 < INR M) by now apply lt_0_INR.
  assert (rate_pos : 0 < INR M / rho) by now apply Rdiv_lt_0_compat.
  assert (copies_range : forall r, 0 < r -> INR M / rho * r <= INR (copies r) <= INR M / rho * r + 1).
  { intros r r_pos. unfold copies. replace (INR M * r / rho) with (INR M / rho * r) by lra.
    pose proof (round_up_range (INR M / rho * r)). nra. }
  split.
  - intros X A neighbours m budget count.
    apply spends_linear with (INR M / rho) rho (INR M); [lra | apply copies_range | easy | easy |].
    right. field. lra.
  - intros v r r_pos. destruct (copies_range r r_pos) as [enough_copies _].
    assert (copies_pos : 0 < INR (copies r)) by nra.
    assert (variance_pos : 0 < variance) by (apply Rdiv_lt_0_compat; lra).
    assert (added_nonneg : 0 <= added r).
    { replace (added r) with ((INR (copies r) - INR M / rho * r) / (2 * r * INR (copies r)))
        by (unfold added, variance; field; lra).
      apply Rdiv_le_0_compat; nra. }
    split; [easy | apply sign_of_average; (easy || lra)].
Qed.
