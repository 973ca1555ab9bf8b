(* Written by `verify coq`, format 1. *)

(* Means under Z = N(0, 1/2), as limits of integrals over [-N, N]. The last says that independent Gaussians
   add their variances: the mean of U(a + bZ) is U(a / √(1 + b²)). *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements Gaussian Limits.
Open Scope R_scope.

Definition density (z : R) : R := bell z / sqrt PI.
Definition cut_mean (f : R -> R) (N : R) : R := RInt (fun z => density z * f z) (- N) N.
Definition has_mean (f : R -> R) (mean : R) : Prop := is_lim_seq (fun N => cut_mean f (INR N)) mean.

(** * The density *)

Lemma density_range z : 0 < density z <= 1.
Proof.
  assert (root_large : 1 <= sqrt PI) by (rewrite <- sqrt_1; apply sqrt_le_1_alt; pose proof PI2_1; lra).
  assert (bell_small : bell z <= 1) by (rewrite <- exp_0; apply exp_le_exp; nra).
  split; [apply Rdiv_lt_0_compat; [apply exp_pos | lra] | apply Rle_div_l; lra].
Qed.

Lemma density_opp z : density (- z) = density z.
Proof. unfold density, bell. do 3 f_equal. ring. Qed.

Lemma ex_derive_density z : ex_derive (fun t => density t) z.
Proof. unfold density, bell. now auto_derive. Qed.

Lemma ex_derive_U u : ex_derive (fun v => U v) u.
Proof. eexists. apply is_derive_U. Qed.

Lemma Derive_U u : Derive (fun v => U v) u = density u.
Proof. apply is_derive_unique, is_derive_U. Qed.

Ltac derivable := repeat split; first [apply ex_derive_U | apply ex_derive_density].

Lemma is_RInt_antiderivative (F f : R -> R) a b :
  (forall z, is_derive F z (f z)) -> (forall z, ex_derive f z) -> is_RInt f a b (F b - F a).
Proof. intros derivative smooth. apply (is_RInt_derive F f); intros z _; [| apply derivable_continuous_at]; auto. Qed.

(** * Steps *)

Lemma is_RInt_flat f c a b : a <= b -> (forall z, a < z < b -> f z = c) ->
  is_RInt (fun z => density z * f z) a b (U b * c - U a * c).
Proof.
  intros ordered flat. apply is_RInt_ext with (fun z => density z * c).
  { rewrite Rmin_left, Rmax_right by easy. intros z inside. now rewrite flat. }
  apply (is_RInt_antiderivative (fun z => U z * c)); intro z; auto_derive; try derivable.
  rewrite Derive_U. ring.
Qed.

Lemma mean_of_step f jump low high : (forall z, z < jump -> f z = low) -> (forall z, jump < z -> f z = high) ->
  has_mean f (U jump * low + (1 - U jump) * high).
Proof.
  intros before after. apply is_lim_seq_within_tail with (Rabs (low + high)) 0.
  apply (filter_imp (fun N => Rabs jump < INR N)); [intros N inside | apply eventually_beyond].
  apply Rabs_lt_between in inside.
  assert (value : cut_mean f (INR N) = (U jump * low - U (- INR N) * low) + (U (INR N) * high - U jump * high)).
  { apply is_RInt_unique, (is_RInt_Chasles (fun z => density z * f z) _ jump);
      (apply is_RInt_flat; [lra | intros z [left right]; auto]). }
  replace (_ - _) with (- ((low + high) * U (- INR N))) by (rewrite value, U_opp; ring).
  rewrite Rabs_Ropp, Rabs_mult, Rminus_0_l, (Rabs_pos_eq (U _)) by (left; apply U_range). apply Rle_refl.
Qed.

Theorem mean_of_constant c : has_mean (fun _ => c) c.
Proof. replace c with (U 0 * c + (1 - U 0) * c) at 1 by ring. now apply mean_of_step. Qed.

Theorem mean_of_sign a b : 0 < b -> has_mean (fun z => above (a + b * z) 0) (U (a / b)).
Proof.
  intro b_pos. assert (root : b * (a / b) = a) by (field; lra).
  replace (U (a / b)) with (U (- (a / b)) * 0 + (1 - U (- (a / b))) * 1) by (rewrite U_opp; ring).
  apply mean_of_step; intros z side; unfold above; destruct Rlt_dec; nra.
Qed.

(** * The mean of U(a + bZ). Both sides agree at a = 0 and in their derivatives in a, but for the tails. *)

Section Smoothing.
Variable b : R.
Let s := sqrt (1 + b * b).
Let integrand a z := density z * U (a + b * z).
Let smoothed N a : R := RInt (integrand a) (- N) N.

(* The mass that a Gaussian, narrowed by s and shifted, has within [-N, N]. *)
Let mass N a := U (s * N + a * b / s) - U (s * - N + a * b / s).

Lemma s_squared : s * s = 1 + b * b.
Proof. apply sqrt_sqrt. nra. Qed.

Lemma s_at_least_1 : 1 <= s.
Proof. pose proof s_squared. assert (0 <= s) by apply sqrt_pos. nra. Qed.

(* Completing the square. *)
Lemma product_of_densities a z : density z * density (a + b * z) = density (a / s) * density (s * z + a * b / s).
Proof.
  pose proof s_at_least_1 as s_large.
  enough (bells : bell z * bell (a + b * z) = bell (a / s) * bell (s * z + a * b / s)).
  { unfold density. apply (f_equal (fun p => p / sqrt PI / sqrt PI)) in bells. lra. }
  unfold bell. rewrite <- !exp_plus. f_equal.
  transitivity (- (a * a * (1 + b * b) / (s * s) + s * s * z * z + 2 * a * b * z)); [| field; lra].
  rewrite s_squared. field. nra.
Qed.

Lemma integrand_derivable a z : ex_derive (integrand a) z.
Proof. unfold integrand. auto_derive. derivable. Qed.

Lemma is_derive_integrand a z : is_derive (fun u => integrand u z) a (density z * density (a + b * z)).
Proof. unfold integrand. auto_derive; [derivable | rewrite Derive_U; ring]. Qed.

Lemma smoothed_under_integral N a :
  is_derive (smoothed N) a (RInt (fun z => Derive (fun u => integrand u z) a) (- N) N).
Proof.
  apply (is_derive_RInt_param integrand).
  - apply filter_forall. intros u z _. eexists. apply is_derive_integrand.
  - intros z _. apply continuity_2d_pt_ext with (fun u z => density z * density (u + b * z)).
    { intros. symmetry. apply is_derive_unique, is_derive_integrand. }
    apply continuity_2d_pt_mult;
      (apply (continuity_1d_2d_pt_comp density);
       [apply continuity_pt_filterlim, derivable_continuous_at, ex_derive_density |]);
      auto using continuity_2d_pt_id1, continuity_2d_pt_id2, continuity_2d_pt_const,
                 continuity_2d_pt_mult, continuity_2d_pt_plus.
  - apply filter_forall. intro. apply derivable_integrable, integrand_derivable.
Qed.

Lemma is_derive_smoothed N a : is_derive (smoothed N) a (density (a / s) / s * mass N a).
Proof.
  pose proof s_at_least_1 as s_large.
  replace (_ * _) with (RInt (fun z => Derive (fun u => integrand u z) a) (- N) N);
    [apply smoothed_under_integral |].
  apply is_RInt_unique, is_RInt_ext with (fun z => density (a / s) * density (s * z + a * b / s)).
  { intros z _. rewrite <- product_of_densities. symmetry. apply is_derive_unique, is_derive_integrand. }
  unfold mass. rewrite Rmult_minus_distr_l.
  apply (is_RInt_antiderivative (fun z => density (a / s) / s * U (s * z + a * b / s)));
    intro z; auto_derive; try derivable.
  rewrite Derive_U. field. lra.
Qed.

(* By symmetry: U(bz) + U(-bz) = 1. *)
Lemma smoothed_at_0 N : smoothed N 0 = U N - 1/2.
Proof.
  assert (same : smoothed N 0 - U N = smoothed 0 0 - U 0).
  { apply (constant_by_derivative (fun N => smoothed N 0 - U N)). intro t. unfold smoothed. auto_derive.
    - repeat split; [apply derivable_integrable, integrand_derivable | .. | apply ex_derive_U];
        apply filter_forall; intro; apply continuity_pt_filterlim, derivable_continuous_at, integrand_derivable.
    - rewrite Derive_U. unfold integrand. replace (0 + b * - t) with (- (0 + b * t)) by ring.
      rewrite U_opp, density_opp. ring. }
  assert (empty : smoothed 0 0 = 0) by (unfold smoothed; now rewrite Ropp_0, RInt_point).
  rewrite empty, U_0 in same. lra.
Qed.

Lemma mass_nearly_1 N a limit : 0 <= N -> Rabs (a * b) <= limit -> 0 <= 1 - mass N a <= 2 * U (limit - N).
Proof.
  intros N_nonneg bounded. pose proof s_at_least_1 as s_large.
  assert (shift_small : - limit <= a * b / s <= limit).
  { apply Rabs_le_between. rewrite Rabs_div, (Rabs_pos_eq s) by lra.
    apply Rle_div_l; [lra |]. pose proof (Rabs_pos (a * b)). nra. }
  assert (right_tail : 0 < U (- (s * N + a * b / s)) <= U (limit - N)) by (split; [apply U_range | apply U_le; nra]).
  assert (left_tail : 0 < U (s * - N + a * b / s) <= U (limit - N)) by (split; [apply U_range | apply U_le; nra]).
  rewrite U_opp in right_tail. unfold mass. lra.
Qed.

Lemma smoothed_close N a : 0 <= N -> Rabs (smoothed N a - U (a / s)) <= (2 * Rabs a + 1) * U (Rabs (a * b) - N).
Proof.
  intro N_nonneg. pose proof s_at_least_1 as s_large. set (tail := U (Rabs (a * b) - N)).
  set (miss a := smoothed N a - U (a / s)). set (slope a := - (density (a / s) / s * (1 - mass N a))).
  assert (derivative : forall u, is_derive miss u (slope u)).
  { intro u. unfold miss, slope. auto_derive.
    - repeat split; [eexists; apply is_derive_smoothed | apply ex_derive_U].
    - rewrite Derive_U, (is_derive_unique (fun v : R => smoothed N v) _ _ (is_derive_smoothed N u)). unfold Rdiv. ring. }
  assert (start_small : Rabs (miss 0) <= tail).
  { replace (miss 0) with (- U (- N)) by (unfold miss, Rdiv; rewrite smoothed_at_0, Rmult_0_l, U_0, U_opp; lra).
    rewrite Rabs_Ropp, Rabs_pos_eq by (left; apply U_range). apply U_le. pose proof (Rabs_pos (a * b)). lra. }
  destruct (mean_value miss slope 0 a derivative) as (u & between & rise).
  assert (slope_small : Rabs (slope u) <= 2 * tail).
  { assert (nearer : Rabs (u * b) <= Rabs (a * b)).
    { rewrite !Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos |].
      revert between. unfold Rmin, Rmax, Rabs. destruct Rle_dec; repeat destruct Rcase_abs; lra. }
    pose proof (mass_nearly_1 N u _ N_nonneg nearer) as lost. fold tail in lost.
    assert (0 < density (u / s) / s <= 1).
    { pose proof (density_range (u / s)). split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; lra. }
    apply Rabs_le_between. unfold slope. nra. }
  fold (miss a). replace (miss a) with (miss 0 + slope u * a) by lra.
  eapply Rle_trans; [apply Rabs_triang |]. rewrite Rabs_mult. pose proof (Rabs_pos a). nra.
Qed.

Theorem mean_of_U a : has_mean (fun z => U (a + b * z)) (U (a / sqrt (1 + b * b))).
Proof. eapply is_lim_seq_within_tail, filter_forall. intro N. apply smoothed_close, pos_INR. Qed.

End Smoothing.
