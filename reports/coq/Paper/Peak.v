(* Written by `verify coq`, format 1. *)

(* u U(-u) is at most 0.17/√2, which gives Lemma 4 its constant.
   Each call of interval names a precision: without one, Interval 4.11 brings in further axioms, on arrays. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Verify.Paper Require Import Statements Gaussian.
Open Scope R_scope.

(** * Up to 1.4: a Taylor polynomial, lowered a little so that intervals can tell the two apart *)

Definition below_bell (u : R) : R := 0.9999999 - u^2 + u^4/2 - u^6/6 + u^8/24 - u^10/120.
Definition below_area (u : R) : R := 0.9999999 * u - u^3/3 + u^5/10 - u^7/42 + u^9/216 - u^11/1320.

Lemma below_area_le u : 0 <= u <= 1.4 -> below_area u <= area u.
Proof.
  intro range. enough (area 0 - below_area 0 <= area u - below_area u)
    by (rewrite area_0 in *; unfold below_area in *; lra).
  apply (rises_by_derivative (fun u => area u - below_area u) (fun u => bell u - below_bell u)); [| lra |].
  - intro t. unfold below_area, below_bell. set (first := 0.9999999).
    auto_derive; [apply ex_derive_area | rewrite Derive_area; field].
  - intros t between. assert (t_range : 0 <= t <= 1.4) by lra. unfold bell, below_bell.
    interval with (i_prec 40, i_bisect t, i_taylor t, i_degree 14).
Qed.

Lemma peak_near u : 0 <= u <= 1.4 -> u * U (- u) <= 0.17 / sqrt 2.
Proof.
  intro range. rewrite U_opp, U_area.
  assert (polynomial : 0 <= 0.17 / sqrt 2 - u * (1/2 - below_area u / sqrt PI))
    by (unfold below_area; interval with (i_prec 40, i_bisect u, i_taylor u)).
  assert (below_area u / sqrt PI <= area u / sqrt PI).
  { apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, sqrt_PI_pos | now apply below_area_le]. }
  nra.
Qed.

(** * Beyond: the tail bound, and the tangent to exp at 1.4² *)

Lemma peak_far u : 1.4 <= u -> u * U (- u) <= 0.12.
Proof.
  intro far.
  assert (tangent : 7 * (1 + (u * u - 1.96)) <= exp (u * u)).
  { replace (exp (u * u)) with (exp 1.96 * exp (u * u - 1.96)) by (rewrite <- exp_plus; f_equal; lra).
    apply Rmult_le_compat; [lra | nra | interval with (i_prec 40) | apply exp_ineq1_le]. }
  assert (outgrown : u <= 0.24 * exp (u * u)) by nra.
  assert (inverse : exp (u * u) * exp (- (u * u)) = 1) by (rewrite <- exp_plus, Rplus_opp_r; apply exp_0).
  assert (tail : U (- u) <= exp (- (u * u)) / 2) by (apply U_tail; lra).
  pose proof (exp_pos (- (u * u))). nra.
Qed.

Theorem peak u : 0 <= u -> u * U (- u) <= 0.17 / sqrt 2.
Proof.
  intro nonneg. destruct (Rle_dec u 1.4); [now apply peak_near |].
  apply Rle_trans with 0.12; [apply peak_far; lra | interval with (i_prec 40)].
Qed.
