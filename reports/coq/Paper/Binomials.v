(* Written by `verify coq`, format 1. *)

(* Binomial coefficients, in the reals, and the chance that a subset avoids a few given candidates. *)

From Coq Require Import Reals Lra Lia Psatz.
From Verify.Paper Require Import Rounding.
Open Scope R_scope.

Fixpoint binomial (n m : nat) {struct n} : R :=
  match m, n with
  | O, _ => 1
  | S _, O => 0
  | S m', S n' => binomial n' m' + binomial n' m
  end.

(** * From Pascal's rule *)

Lemma binomial_0 n : binomial n 0 = 1.
Proof. now destruct n. Qed.

Lemma binomial_nonneg n : forall m, 0 <= binomial n m.
Proof. induction n as [| n IH]; intros [| m]; simpl; try lra. now apply Rplus_le_le_0_compat. Qed.

Lemma binomial_pos n : forall m, (m <= n)%nat -> 0 < binomial n m.
Proof.
  induction n as [| n IH]; intros [| m] fits; simpl; try lra; [lia |].
  apply Rplus_lt_le_0_compat; [apply IH; lia | apply binomial_nonneg].
Qed.

Lemma binomial_next n : forall m, (INR m + 1) * binomial n (S m) = (INR n - INR m) * binomial n m.
Proof.
  induction n as [| n IH]; intros [| m]; cbn [binomial]; [simpl; lra | lra | |].
  - specialize (IH O). rewrite S_INR, binomial_0 in *. simpl (INR 0) in *. lra.
  - pose proof (IH m). pose proof (IH (S m)). rewrite !S_INR in *. lra.
Qed.

Lemma binomial_1 n : binomial n 1 = INR n.
Proof. pose proof (binomial_next n 0) as next. rewrite binomial_0 in next. simpl (INR 0) in next. lra. Qed.

(** * Ratios *)

(* binomial c j / binomial n j is the product of the (c - i)/(n - i) for i < j. *)
Lemma binomial_ratio q n c j : 0 <= q -> (j <= n)%nat ->
  (forall i, (i < j)%nat -> q * (INR n - INR i) <= INR c - INR i) -> q ^ j * binomial n j <= binomial c j.
Proof.
  intro q_nonneg. induction j as [| j IH]; intros fits factors; [rewrite !binomial_0; simpl; lra |].
  pose proof (pos_INR j). assert (INR j <= INR n) by (apply le_INR; lia).
  apply Rmult_le_reg_l with (INR j + 1); [lra |].
  replace ((INR j + 1) * (q ^ S j * binomial n (S j))) with (q * (INR n - INR j) * (q ^ j * binomial n j))
    by (transitivity (q * q ^ j * ((INR j + 1) * binomial n (S j))); [rewrite binomial_next | simpl]; ring).
  rewrite binomial_next. apply Rmult_le_compat; [nra | | auto | apply IH; auto with arith].
  apply Rmult_le_pos; [now apply pow_le | apply binomial_nonneg].
Qed.

(* (1 + 1/j)^j is at most e. *)
Lemma at_least_a_third j : 1/3 <= (INR j / (INR j + 1)) ^ j.
Proof.
  destruct (Nat.eq_dec j 0) as [-> | nonzero]; [simpl; lra |].
  assert (j_pos : 0 < INR j) by (apply lt_0_INR; lia). pose proof (Rinv_0_lt_compat _ j_pos).
  apply Rle_trans with (exp (- / INR j) ^ j).
  - rewrite exp_pow. replace (INR j * - / INR j) with (- (1)) by (field; lra).
    rewrite exp_Ropp. replace (1/3) with (/ 3) by lra. apply Rinv_le_contravar; [apply exp_pos | apply exp_le_3].
  - apply pow_incr. split; [left; apply exp_pos |].
    rewrite exp_Ropp. replace (INR j / (INR j + 1)) with (/ (1 + / INR j)) by (field; lra).
    apply Rinv_le_contravar; [lra | apply exp_ineq1_le].
Qed.

(* Of n candidates, at most `few` are not far. Take subsets of size j + 1, about n / few. Then a given
   candidate with j far companions makes up a share of at least 1/(6 few) of them. *)
Theorem far_companions n far few j : (S j * few < n <= 2 * S j * few)%nat -> (n <= far + few)%nat ->
  binomial n (S j) <= 6 * INR few * binomial far j.
Proof.
  intros [size_small size_large] mostly_far. destruct n as [| n]; [lia |].
  assert (1 <= few)%nat by nia. pose proof (pos_INR j). pose proof (pos_INR n). pose proof (binomial_nonneg n j).
  assert (all_far : (INR j / (INR j + 1)) ^ j * binomial n j <= binomial far j).
  { apply binomial_ratio; [apply Rle_mult_inv_pos; lra | nia |]. intros i before.
    assert (factor : (j * n + i <= far * S j)%nat) by nia.
    apply le_INR in factor. rewrite plus_INR, !mult_INR, S_INR in factor.
    apply Rmult_le_reg_r with (INR j + 1); [| field_simplify]; lra. }
  assert (a_third_all_far : binomial n j <= 3 * binomial far j) by (pose proof (at_least_a_third j); nra).
  assert (with_given : (INR j + 1) * binomial (S n) (S j) = (INR n + 1) * binomial n j)
    by (pose proof (binomial_next n j); cbn [binomial]; lra).
  apply le_INR in size_large. rewrite !mult_INR, (S_INR j), (S_INR n) in size_large. change (INR 2) with 2 in *.
  apply Rmult_le_reg_l with (INR j + 1); [lra |]. rewrite with_given.
  apply Rle_trans with (2 * (INR j + 1) * INR few * (3 * binomial far j)); [apply Rmult_le_compat |]; lra.
Qed.
