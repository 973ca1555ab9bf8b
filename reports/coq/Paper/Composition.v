(* Written by `verify coq`, format 1. *)

(* Whatever keeps to Definition 2 is ρ-zCDP, if it uses only signs. One induction on the algorithm gives
   adaptive composition and post-processing together: it bounds every tangent of the output's divergence. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Coquelicot Require Import Rcomplements.
From Verify.Paper Require Import Statements Lists Gaussian Expectation Renyi.
Import ListNotations.
Unset Asymmetric Patterns.
Open Scope R_scope.

(** * The law of the output *)

Lemma indicator_nonneg (y z : nat) : 0 <= if z =? y then 1 else 0.
Proof. destruct (z =? y); lra. Qed.

Lemma law_nonneg {X} (x : X) m y : 0 <= law x m y.
Proof. apply E_nonneg, indicator_nonneg. Qed.

Lemma sum_indicator f z C :
  sum (fun y => (if z =? y then 1 else 0) * f y) C = INR (count_occ Nat.eq_dec C z) * f z.
Proof.
  induction C as [| y C IH]; cbn [sum count_occ]; [simpl; ring |]. rewrite IH.
  destruct (Nat.eq_dec y z), (Nat.eqb_spec z y); subst; try easy; rewrite ?S_INR; ring.
Qed.

Lemma E_sum {X A B} (x : X) (m : alg X A) (f : B -> A -> R) (weight : B -> R) l :
  sum (fun b => E x m (f b) * weight b) l = E x m (fun a => sum (fun b => f b a * weight b) l).
Proof.
  induction l as [| b l IH]; cbn [sum]; [now rewrite E_const |].
  rewrite IH, Rmult_comm, <- (Rmult_1_l (E x m (fun a => sum _ l))), <- E_linear. apply E_ext. intro. ring.
Qed.

Lemma E_by_law {X} (x : X) m n f :
  always (fun y => In y (seq 0 n)) m -> E x m f = sum (fun y => law x m y * f y) (seq 0 n).
Proof.
  intro returns. unfold law. rewrite E_sum.
  assert (once : forall z, In z (seq 0 n) -> sum (fun y => (if z =? y then 1 else 0) * f y) (seq 0 n) = f z).
  { intros z member. rewrite sum_indicator, (proj1 (NoDup_count_occ' _ _) (seq_NoDup n 0) z member). simpl. ring. }
  apply Rle_antisym; apply (E_le_on x _ _ _ _ returns); intros z member; rewrite once by easy; apply Rle_refl.
Qed.

Lemma law_total {X} (x : X) m n : always (fun y => In y (seq 0 n)) m -> sum (law x m) (seq 0 n) = 1.
Proof. intro returns. rewrite <- (E_const x m 1), (E_by_law x m n) by easy. apply sum_ext. intro. ring. Qed.

(* Both signs are possible on every input, so what cannot happen on one input cannot happen on any. *)
Lemma impossible_everywhere {X A} (x x' : X) (m : alg X A) f :
  (forall a, 0 <= f a) -> E x m f <= 0 -> E x' m f <= 0.
Proof.
  intro nonneg. induction m as [a | n next IH | q r next IH]; cbn [E]; [easy | |].
  - assert (count_pos : 0 < INR (S n)) by (apply lt_0_INR; lia).
    rewrite !Rle_div_l, Rmult_0_l by easy. intro impossible.
    apply Rle_trans with (sum (fun _ => 0) (seq 0 (S n))); [| rewrite sum_const; lra].
    apply sum_le. intros i member. apply IH. eapply Rle_trans; [| apply impossible].
    apply (term_le_sum (fun i => E x (next i) f)); [intro; now apply E_nonneg | easy].
  - intro impossible. pose proof (U_range (q x * sqrt r)). pose proof (U_range (q x' * sqrt r)).
    pose proof (E_nonneg x (next true) f nonneg). pose proof (E_nonneg x (next false) f nonneg).
    assert (E x' (next true) f <= 0) by (apply IH; nra).
    assert (E x' (next false) f <= 0) by (apply IH; nra). nra.
Qed.

Lemma law_zero {X} (x x' : X) m y : law x m y = 0 -> law x' m y = 0.
Proof.
  intro zero. apply Rle_antisym; [| apply law_nonneg].
  apply (impossible_everywhere x); [apply indicator_nonneg | now right].
Qed.

(** * Composition *)

Section Neighbours.
Context {X : Type} (neighbours : X -> X -> Prop) (x x' : X) (alpha : R).
Hypothesis adjacent : neighbours x x'.
Hypothesis alpha_above_1 : 1 < alpha.

(* The tangents at c(output), summed over the outputs. The run so far has chance p on x, and q on x'. *)
Definition mean_tangent {A} (c : A -> R) (m : alg X A) (p q : R) : R :=
  p * alpha * E x m (fun a => exp ((alpha - 1) * c a)) - q * (alpha - 1) * E x' m (fun a => exp (alpha * c a)).

Lemma mean_tangent_choose {A} (c : A -> R) n next p q :
  mean_tangent c (Choose n next) p q = sum (fun i => mean_tangent c (next i) p q) (seq 0 (S n)) / INR (S n).
Proof.
  unfold mean_tangent. cbn [E]. generalize (seq 0 (S n)) as choices.
  induction choices as [| i choices IH]; cbn [sum]; lra.
Qed.

Lemma mean_tangent_ask {A} (c : A -> R) asked r next p q :
  let yes := U (asked x * sqrt r) in let yes' := U (asked x' * sqrt r) in
  mean_tangent c (Ask asked r next) p q =
  mean_tangent c (next true) (p * yes) (q * yes') + mean_tangent c (next false) (p * (1 - yes)) (q * (1 - yes')).
Proof. unfold mean_tangent. cbn [E]. ring. Qed.

Lemma mean_tangent_le {A} (c : A -> R) m : forall rho p q,
  spends neighbours (fun r => r) rho m -> 0 < p -> 0 < q ->
  mean_tangent c m p q <= renyi_term alpha p q * exp ((alpha - 1) * alpha * rho).
Proof.
  induction m as [a | n next IH | asked r next IH]; intros rho p q kept p_pos q_pos; cbn [spends] in kept;
    assert (term_pos : 0 < renyi_term alpha p q) by apply exp_pos.
  - (* An output: the tangent lies below its term. *)
    apply Rle_trans with (renyi_term alpha p q); [now apply (tangent_below alpha alpha_above_1 (c a)) |].
    assert (0 <= (alpha - 1) * alpha * rho) by (apply Rmult_le_pos; nra).
    pose proof (exp_ineq1_le ((alpha - 1) * alpha * rho)). nra.
  - (* A choice is the same on both inputs: the mean of the bounds. *)
    rewrite mean_tangent_choose. apply Rle_div_l; [apply lt_0_INR; lia |].
    rewrite <- (size_seq (S n) 0) at 2. rewrite <- sum_const.
    apply sum_le. intros i member. apply in_seq in member. apply IH; [apply kept; lia | easy ..].
  - (* A query: the terms multiply, and those of its two signs add up to at most exp((α - 1) α r). *)
    destruct kept as (r_pos & sensitive & rest_kept). rewrite mean_tangent_ask.
    pose proof (renyi_of_query alpha alpha_above_1 _ _ r r_pos (sensitive x x' adjacent)) as one_query.
    pose proof (U_range (asked x * sqrt r)) as yes_range. pose proof (U_range (asked x' * sqrt r)) as yes'_range.
    eapply Rle_trans; [apply Rplus_le_compat; apply (IH _ _ _ _ (rest_kept _)); apply Rmult_lt_0_compat; lra |].
    rewrite !renyi_term_mult by lra.
    replace ((alpha - 1) * alpha * rho) with ((alpha - 1) * alpha * (rho - r) + (alpha - 1) * alpha * r) by ring.
    rewrite exp_plus.
    apply (Rmult_le_compat_l (renyi_term alpha p q * exp ((alpha - 1) * alpha * (rho - r)))) in one_query; [lra |].
    left. apply Rmult_lt_0_compat; [easy | apply exp_pos].
Qed.

(* Take for each output the tangent that touches its term. *)
Theorem renyi_of_output m n rho :
  spends neighbours (fun r => r) rho m -> always (fun y => In y (seq 0 n)) m ->
  sum (fun y => law x m y * Rpower (law x m y / law x' m y) (alpha - 1)) (seq 0 n) <= exp ((alpha - 1) * alpha * rho).
Proof.
  intros kept returns. set (P := law x m). set (Q := law x' m). set (c y := ln (P y / Q y)).
  assert (touches : forall y, P y * Rpower (P y / Q y) (alpha - 1) = tangent alpha (c y) (P y) (Q y)).
  { intro y. pose proof (law_zero x x' m y) as Q_zero. pose proof (law_zero x' x m y) as P_zero.
    pose proof (law_nonneg x m y) as P_nonneg. pose proof (law_nonneg x' m y) as Q_nonneg.
    fold P Q in Q_zero, P_zero, P_nonneg, Q_nonneg.
    destruct (Req_dec (P y) 0) as [zero | positive].
    - unfold tangent. rewrite zero, Q_zero by easy. ring.
    - unfold c. now rewrite tangent_touches, renyi_term_by_ratio by lra. }
  replace (sum _ _) with (mean_tangent c m 1 1).
  - eapply Rle_trans; [apply (mean_tangent_le c m rho 1 1 kept); lra |].
    unfold renyi_term. rewrite ln_1, !Rmult_0_r, Rplus_0_r, exp_0. lra.
  - rewrite (sum_ext _ _ _ touches). unfold mean_tangent, tangent. rewrite !(E_by_law _ m n) by easy.
    fold P Q. generalize (seq 0 n) as outputs. induction outputs as [| y outputs IH]; cbn [sum]; lra.
Qed.

End Neighbours.
