(* Written by `verify coq`, format 1. *)

(* The function U: its derivative, range, symmetry and tail. All rest on the Gaussian integral. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements.
Open Scope R_scope.

Definition bell (t : R) : R := exp (- (t * t)).
Definition area (u : R) : R := RInt bell 0 u.

(* What area u ^ 2 lacks of π/4. *)
Definition deficit_integrand (u t : R) : R := exp (- (u * u * (1 + t * t))) / (1 + t * t).
Definition deficit (u : R) : R := RInt (deficit_integrand u) 0 1.

(** * Calculus *)

Lemma exp_le_exp a b : a <= b -> exp a <= exp b.
Proof. intros [less | ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma derivable_continuous_at (f : R -> R) x : ex_derive f x -> continuous f x.
Proof. apply (ex_derive_continuous f). Qed.

Lemma derivable_integrable (f : R -> R) a b : (forall x, ex_derive f x) -> ex_RInt f a b.
Proof. intros derivable. apply (ex_RInt_continuous f). intros. apply derivable_continuous_at, derivable. Qed.

Lemma mean_value (f df : R -> R) a b : (forall x, is_derive f x (df x)) ->
  exists c, Rmin a b <= c <= Rmax a b /\ f b - f a = df c * (b - a).
Proof.
  intros derivative. apply MVT_gen; intros x _; [apply derivative |].
  apply continuity_pt_filterlim, derivable_continuous_at. eexists. apply derivative.
Qed.

Lemma rises_by_derivative (f df : R -> R) a b :
  (forall x, is_derive f x (df x)) -> a <= b -> (forall x, a <= x <= b -> 0 <= df x) -> f a <= f b.
Proof.
  intros derivative ordered nonneg. destruct (mean_value f df a b derivative) as (c & between & slope).
  rewrite Rmin_left, Rmax_right in between by lra. specialize (nonneg c between). nra.
Qed.

Lemma constant_by_derivative (f : R -> R) a b : (forall x, is_derive f x 0) -> f a = f b.
Proof. intros derivative. destruct (mean_value f (fun _ => 0) a b derivative) as (c & _ & slope). lra. Qed.

(** * The area under the bell *)

Lemma bell_integrable a b : ex_RInt bell a b.
Proof. apply derivable_integrable. intro. unfold bell. now auto_derive. Qed.

Lemma is_derive_area u : is_derive area u (bell u).
Proof.
  apply (is_derive_RInt bell area 0).
  - apply filter_forall. intro. apply (RInt_correct bell), bell_integrable.
  - apply derivable_continuous_at. unfold bell. now auto_derive.
Qed.

(* These two are in the form that auto_derive leaves. *)
Lemma ex_derive_area u : ex_derive (fun v => area v) u.
Proof. eexists. apply is_derive_area. Qed.

Lemma Derive_area u : Derive (fun v => area v) u = bell u.
Proof. apply is_derive_unique, is_derive_area. Qed.

Lemma area_0 : area 0 = 0.
Proof. unfold area. now rewrite RInt_point. Qed.

Lemma area_opp u : area (- u) = - area u.
Proof.
  assert (same : area (- u) + area u = area (- 0) + area 0).
  { apply (constant_by_derivative (fun u => area (- u) + area u)). intro v.
    auto_derive; [repeat split; apply ex_derive_area |].
    rewrite !Derive_area. unfold bell. replace (- v * - v) with (v * v); ring. }
  rewrite Ropp_0, area_0 in same. lra.
Qed.

(** * The Gaussian integral: area² + deficit has derivative 0, and is π/4 at 0 *)

Lemma deficit_integrable u a b : ex_RInt (deficit_integrand u) a b.
Proof. apply derivable_integrable. intro t. unfold deficit_integrand. auto_derive. nra. Qed.

Lemma deficit_integrand_continuous u t : continuous (deficit_integrand u) t.
Proof. apply derivable_continuous_at. unfold deficit_integrand. auto_derive. nra. Qed.

Lemma is_derive_deficit_integrand u t :
  is_derive (fun v => deficit_integrand v t) u (-2 * u * exp (- (u * u * (1 + t * t)))).
Proof. unfold deficit_integrand. auto_derive; [easy | field; nra]. Qed.

Lemma deficit_under_integral u :
  is_derive deficit u (RInt (fun t => Derive (fun v => deficit_integrand v t) u) 0 1).
Proof.
  apply (is_derive_RInt_param deficit_integrand).
  - apply filter_forall. intros v t _. eexists. apply is_derive_deficit_integrand.
  - intros t _. apply continuity_2d_pt_ext with (fun v t => -2 * v * exp (- (v * v * (1 + t * t)))).
    { intros. symmetry. apply is_derive_unique, is_derive_deficit_integrand. }
    apply continuity_2d_pt_mult;
      [| apply (continuity_1d_2d_pt_comp exp);
           [apply derivable_continuous_pt, derivable_pt_exp | apply continuity_2d_pt_opp]];
      repeat first [ apply continuity_2d_pt_id1 | apply continuity_2d_pt_id2 | apply continuity_2d_pt_const
                   | apply continuity_2d_pt_mult | apply continuity_2d_pt_plus ].
  - apply filter_forall. intro. apply deficit_integrable.
Qed.

(* The inner integral has the antiderivative -2 bell(u) area(ut). *)
Lemma is_derive_deficit u : is_derive deficit u (-2 * bell u * area u).
Proof.
  replace (-2 * bell u * area u) with (RInt (fun t => Derive (fun v => deficit_integrand v t) u) 0 1);
    [apply deficit_under_integral |].
  apply is_RInt_unique, is_RInt_ext with (fun t => -2 * bell u * (u * bell (u * t))).
  { intros t _. symmetry. etransitivity; [apply is_derive_unique, is_derive_deficit_integrand |].
    replace (- (u * u * (1 + t * t))) with (- (u * u) + - (u * t * (u * t))) by ring.
    rewrite exp_plus. unfold bell. simpl. ring. }
  replace (-2 * bell u * area u) with (minus (-2 * bell u * area (u * 1)) (-2 * bell u * area (u * 0)))
    by (rewrite Rmult_1_r, Rmult_0_r, area_0; unfold minus, plus, opp; simpl; ring).
  apply (is_RInt_derive (fun t => -2 * bell u * area (u * t))); intros t _.
  - auto_derive; [apply ex_derive_area | rewrite Derive_area; ring].
  - apply derivable_continuous_at. unfold bell. now auto_derive.
Qed.

Lemma deficit_0 : deficit 0 = PI / 4.
Proof.
  apply is_RInt_unique.
  replace (PI / 4) with (minus (atan 1) (atan 0))
    by (rewrite atan_1, atan_0; unfold minus, plus, opp; simpl; ring).
  apply (is_RInt_derive atan); intros t _; [| apply deficit_integrand_continuous].
  unfold deficit_integrand. rewrite !Rmult_0_l, Ropp_0, exp_0. auto_derive; [easy | field; nra].
Qed.

Theorem gaussian_integral u : area u * area u + deficit u = PI / 4.
Proof.
  rewrite (constant_by_derivative (fun u => area u * area u + deficit u) u 0).
  { rewrite area_0, deficit_0. ring. }
  intro v. auto_derive.
  - repeat split; try apply ex_derive_area. eexists. apply is_derive_deficit.
  - rewrite Derive_area. replace (Derive (fun u => deficit u) v) with (-2 * bell v * area v); [ring |].
    symmetry. apply is_derive_unique, is_derive_deficit.
Qed.

Lemma deficit_pos u : 0 < deficit u.
Proof.
  apply RInt_gt_0; [lra | | intros; apply deficit_integrand_continuous].
  intros t _. apply Rdiv_lt_0_compat; [apply exp_pos | nra].
Qed.

Lemma deficit_le u : deficit u <= bell u * (PI / 4).
Proof.
  rewrite <- deficit_0. change (bell u * deficit 0) with (scal (bell u) (RInt (deficit_integrand 0) 0 1)).
  rewrite <- (RInt_scal (deficit_integrand 0)) by apply deficit_integrable.
  apply RInt_le; [lra | apply deficit_integrable | apply (ex_RInt_scal (deficit_integrand 0)), deficit_integrable |].
  intros t _. change (deficit_integrand u t <= bell u * deficit_integrand 0 t).
  unfold deficit_integrand, bell, Rdiv. rewrite <- Rmult_assoc, <- exp_plus.
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat | apply exp_le_exp]; nra.
Qed.

(** * U *)

Lemma sqrt_PI_pos : 0 < sqrt PI.
Proof. apply sqrt_lt_R0, PI_RGT_0. Qed.

Lemma U_area u : U u = 1/2 + area u / sqrt PI.
Proof. reflexivity. Qed.

Lemma is_derive_U u : is_derive U u (bell u / sqrt PI).
Proof.
  change U with (fun u => 1/2 + area u / sqrt PI).
  auto_derive; [apply ex_derive_area | rewrite Derive_area; lra].
Qed.

Lemma U_0 : U 0 = 1/2.
Proof. rewrite U_area, area_0. lra. Qed.

Lemma U_opp u : U (- u) = 1 - U u.
Proof. rewrite !U_area, area_opp. lra. Qed.

Lemma U_le a b : a <= b -> U a <= U b.
Proof.
  intro ordered. apply (rises_by_derivative U _ a b is_derive_U ordered).
  intros u _. left. apply Rdiv_lt_0_compat; [apply exp_pos | apply sqrt_PI_pos].
Qed.

(* The Gaussian integral again, in terms of U. *)
Lemma U_times_complement u : U u * (1 - U u) * PI = deficit u.
Proof.
  pose proof sqrt_PI_pos as root_pos. pose proof PI_RGT_0 as PI_pos.
  replace (deficit u) with (PI / 4 - area u * area u) by (rewrite <- (gaussian_integral u); ring).
  rewrite U_area. rewrite <- (sqrt_sqrt PI) at 3 4 by lra. field. lra.
Qed.

Lemma U_range u : 0 < U u < 1.
Proof.
  pose proof (deficit_pos u) as positive. rewrite <- U_times_complement in positive.
  assert (0 < U u * (1 - U u)) by (pose proof PI_RGT_0; nra). nra.
Qed.

Theorem U_tail u : 0 <= u -> U (- u) <= exp (- (u * u)) / 2.
Proof.
  intro nonneg. rewrite U_opp. fold (bell u).
  assert (at_least_half : 1/2 <= U u) by (rewrite <- U_0; now apply U_le).
  assert (product_small : U u * (1 - U u) <= bell u / 4).
  { apply Rmult_le_reg_r with PI; [apply PI_RGT_0 |]. rewrite U_times_complement.
    pose proof (deficit_le u). lra. }
  pose proof (U_range u). nra.
Qed.
