(* Written by `verify coq`, format 1. *)

(* All that the proof of Theorem 9 needs of the constants. These are the claims of the same names in
   verify/paper/tuning/obligations.toml. That file has two more, `lemma-12-k-star` and `lemma-12-case-i`:
   the paper's argument for Lemma 12 uses them, and the one in GoodDraw.v does not. *)

From Coq Require Import Reals.
From Verify.Paper Require Import Statements Runs BinTreeTail.
Open Scope R_scope.

Definition gamma (c : constants) (K rho beta : R) : R := 2 * K * xi c K rho beta.

(* The bound for the recursive call. *)
Definition inner_gamma (c : constants) (K rho beta : R) : R :=
  gamma c (depth (subset_count c K)) (share c * rho) (4 * beta / 5).

Record obligations (c : constants) (rarity : R) : Prop := {
  share_range : 0 < share c < 1;
  threshold_nonneg : 0 <= threshold c;
  base_case : forall n rho beta, let K := depth n in 1 <= K <= threshold c -> 0 < rho -> 0 < beta < 0.001 ->
    2 * K * radius K rho beta <= gamma c K rho beta;
  small_beta : forall n rho beta, let K := depth n in threshold c < K -> 0 < rho -> 0 < beta < 0.001 ->
    beta <= Rpower 2 (- K) -> 2 * K * radius K rho beta <= gamma c K rho beta;
  shrinks : forall n, let K := depth n in threshold c < K ->
    2 <= INR (subset_count c K) <= Rpower 2 (K - 1);
  xi_positive : forall n rho beta, let K := depth n in threshold c < K -> 0 < rho -> 0 < beta < 0.001 ->
    0 < xi c K rho beta;
  lemma_12_case_ii : forall n, let K := depth n in threshold c < K ->
    20 * K * Rpower 2 (sqrt K) <= Rpower 2 (rarity * sqrt K);
  first_event : forall n beta, let K := depth n in threshold c < K -> Rpower 2 (- K) < beta < 0.001 ->
    exp (- INR (subset_count c K) / Rpower 2 (rarity * sqrt K)) <= beta / 10;
  lemma_11 : forall n rho beta, let K := depth n in threshold c < K -> 0 < rho -> 0 < beta < 0.001 ->
    tau K ((1 - share c) * rho) (beta / 10) <= sqrt K * xi c K rho beta - 2 * inner_gamma c K rho beta;
  lemma_10 : forall n rho beta, let K := depth n in threshold c < K -> 0 < rho -> 0 < beta < 0.001 ->
    K * xi c K rho beta + 2 * inner_gamma c K rho beta <= gamma c K rho beta
}.
