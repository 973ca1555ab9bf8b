(* Written by `verify coq`, format 1. *)

(* The sign of one Gaussian answer is as private as the answer.
   The Rényi divergence of order α is the logarithm of Σ p^α q^(1-α), divided by α - 1. Each term is the
   greatest of its tangents, which are linear in p and q and so pass through integrals and means. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements Gaussian Limits.
Open Scope R_scope.

Section Order.
Variable alpha : R.
Hypothesis alpha_above_1 : 1 < alpha.

(* p^α q^(1-α), and its tangent along the ray p/q = exp c. *)
Definition renyi_term (p q : R) : R := exp (alpha * ln p + (1 - alpha) * ln q).
Definition tangent (c p q : R) : R := p * alpha * exp ((alpha - 1) * c) - q * (alpha - 1) * exp (alpha * c).

(** * A term and its tangents *)

Lemma renyi_term_mult p q p' q' : 0 < p -> 0 < q -> 0 < p' -> 0 < q' ->
  renyi_term (p * p') (q * q') = renyi_term p q * renyi_term p' q'.
Proof. intros. unfold renyi_term. rewrite !ln_mult, <- exp_plus by easy. f_equal. ring. Qed.

(* Bernoulli's inequality, from 1 + x <= exp x at x = (α - 1) w and at x = -w. *)
Lemma bernoulli w : alpha * exp w - (alpha - 1) <= exp (alpha * w).
Proof.
  replace (alpha * w) with (w + (alpha - 1) * w) by ring. rewrite exp_plus.
  pose proof (exp_pos w) as positive.
  assert (chord : exp w - 1 <= w * exp w).
  { assert (exp w * exp (- w) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0.
    pose proof (exp_ineq1_le (- w)). nra. }
  pose proof (exp_ineq1_le ((alpha - 1) * w)). nra.
Qed.

Lemma tangent_below c p q : 0 < p -> 0 < q -> tangent c p q <= renyi_term p q.
Proof.
  intros p_pos q_pos. set (w := ln p - ln q - c). set (factor := exp (ln q + alpha * c)).
  assert (term_factored : renyi_term p q = factor * exp (alpha * w)).
  { unfold renyi_term, factor, w. rewrite <- exp_plus. f_equal. ring. }
  assert (first_factored : exp (ln p + (alpha - 1) * c) = factor * exp w).
  { unfold factor, w. rewrite <- exp_plus. f_equal. ring. }
  assert (tangent_factored : tangent c p q = factor * (alpha * exp w) - factor * (alpha - 1)).
  { transitivity (alpha * (factor * exp w) - factor * (alpha - 1)); [| ring].
    rewrite <- first_factored. unfold tangent, factor. rewrite !exp_plus, !exp_ln by easy. ring. }
  rewrite term_factored, tangent_factored, <- Rmult_minus_distr_l.
  apply Rmult_le_compat_l; [left; apply exp_pos | apply bernoulli].
Qed.

Lemma renyi_term_by_ratio p q : 0 < p -> 0 < q -> renyi_term p q = p * exp ((alpha - 1) * ln (p / q)).
Proof.
  intros p_pos q_pos. rewrite ln_div by easy. rewrite <- (exp_ln p p_pos) at 2.
  unfold renyi_term. rewrite <- exp_plus. f_equal. ring.
Qed.

Lemma tangent_touches p q : 0 < p -> 0 < q -> tangent (ln (p / q)) p q = renyi_term p q.
Proof.
  intros p_pos q_pos. rewrite renyi_term_by_ratio by easy. unfold tangent.
  replace (alpha * ln (p / q)) with (ln (p / q) + (alpha - 1) * ln (p / q)) by ring.
  rewrite exp_plus, exp_ln by now apply Rdiv_lt_0_compat. field. lra.
Qed.

(** * Two Gaussians, with means a and b *)

Section Means.
Variables a b : R.
Let bound := exp ((alpha - 1) * alpha * ((a - b) * (a - b))).
Let centre := alpha * a + (1 - alpha) * b.

(* Completing the square. *)
Lemma renyi_term_of_bells s : renyi_term (bell (a + s)) (bell (b + s)) = bound * bell (centre + s).
Proof. unfold renyi_term, bell, bound, centre. rewrite !ln_exp, <- exp_plus. f_equal. ring. Qed.

(* The integral of tangent_below for the two densities, from -∞ to s. *)
Let slack c s := bound * U (centre + s) - tangent c (U (a + s)) (U (b + s)).

Lemma slack_rises c s : s <= 0 -> slack c s <= slack c 0.
Proof.
  intro nonpos.
  apply (rises_by_derivative (slack c)
           (fun s => (bound * bell (centre + s) - tangent c (bell (a + s)) (bell (b + s))) / sqrt PI)).
  - intro t. unfold slack, tangent. change U with (fun u => 1/2 + area u / sqrt PI). cbv beta.
    auto_derive; [repeat split; apply ex_derive_area | rewrite !Derive_area; lra].
  - easy.
  - intros t _. apply Rdiv_le_0_compat; [| apply sqrt_PI_pos].
    rewrite <- renyi_term_of_bells. apply Rge_le, Rge_minus, Rle_ge, tangent_below; apply exp_pos.
Qed.

(* Far to the left, the slack's only negative part vanishes. *)
Lemma slack_nonneg c : 0 <= slack c 0.
Proof.
  set (factor := - alpha * exp ((alpha - 1) * c)).
  apply (is_lim_seq_le (fun N => factor * U (a - INR N)) (fun _ => slack c 0) 0 (slack c 0));
    [intro N | apply multiple_of_tail_vanishes | apply is_lim_seq_const].
  apply Rle_trans with (slack c (- INR N)); [| apply slack_rises; pose proof (pos_INR N); lra].
  assert (0 < bound * U (centre + - INR N)) by (apply Rmult_lt_0_compat; [apply exp_pos | apply U_range]).
  assert (0 < U (b + - INR N) * exp (alpha * c)) by (apply Rmult_lt_0_compat; [apply U_range | apply exp_pos]).
  unfold slack, tangent, factor, Rminus in *. nra.
Qed.

Lemma renyi_term_of_yes : renyi_term (U a) (U b) <= bound * U centre.
Proof.
  pose proof (slack_nonneg (ln (U a / U b))) as nonneg. unfold slack in nonneg.
  rewrite !Rplus_0_r, tangent_touches in nonneg by apply U_range. lra.
Qed.

End Means.

(* "No" is "yes" for the opposite means, and the two values of U on the right add up to 1. *)
Theorem renyi_of_sign a b :
  renyi_term (U a) (U b) + renyi_term (1 - U a) (1 - U b) <= exp ((alpha - 1) * alpha * ((a - b) * (a - b))).
Proof.
  pose proof (renyi_term_of_yes a b) as yes. pose proof (renyi_term_of_yes (- a) (- b)) as no.
  replace (alpha * - a + (1 - alpha) * - b) with (- (alpha * a + (1 - alpha) * b)) in no by ring.
  replace ((- a - - b) * (- a - - b)) with ((a - b) * (a - b)) in no by ring.
  rewrite !U_opp in no. lra.
Qed.

Corollary renyi_of_query v v' r : 0 < r -> Rabs (v - v') <= 1 ->
  let p := U (v * sqrt r) in let q := U (v' * sqrt r) in
  renyi_term p q + renyi_term (1 - p) (1 - q) <= exp ((alpha - 1) * alpha * r).
Proof.
  intros r_pos close. apply Rabs_le_between in close.
  eapply Rle_trans; [apply renyi_of_sign |]. apply exp_le_exp, Rmult_le_compat_l; [nra |].
  replace (_ * _) with ((v - v') * (v - v') * (sqrt r * sqrt r)) by ring. rewrite sqrt_sqrt by lra.
  assert ((v - v') * (v - v') <= 1) by nra. nra.
Qed.

End Order.
