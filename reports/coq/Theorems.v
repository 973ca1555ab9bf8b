(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals List.
From Verify.Library Require Import Meaning.
Require Verify.Certificates.lemmas_10_and_11_1.
Require Verify.Certificates.lemmas_10_and_11_2.
Require Verify.Certificates.proposition_15_1.
Require Verify.Certificates.theorem_9_1.
Require Verify.Certificates.lemma_12_1.
Require Verify.Certificates.any_size_1.
Require Verify.Certificates.lemmas_4_and_8_1.
Require Verify.Certificates.theorem_5_1.
Require Verify.Certificates.model_1.
Require Verify.Certificates.obligations_1.
Require Verify.Certificates.crossover_1.
Require Verify.Certificates.obligations_2.
Require Verify.Certificates.obligations_3.
Require Verify.Certificates.obligations_4.
Require Verify.Certificates.obligations_5.
Require Verify.Certificates.claims_1.
Import ListNotations.
Open Scope R_scope.

Definition xi (K rho beta : R) : R :=
  1000 / sqrt rho * (1 + log2 K) ^ 10 * log2 (1000 * (K + 1) / beta).
Definition xi_defined (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ beta <> 0 /\ 0 < 1000 * (K + 1) / beta.
Definition T (K : R) : R :=
  ceil (power 2 (3 * sqrt K - 1)).
Definition T_defined (K : R) : Prop :=
  0 <= K.
Definition gamma (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi (ceil (log2 m)) rho beta.
Definition gamma_defined (m rho beta : R) : Prop :=
  0 < m /\ xi_defined (ceil (log2 m)) rho beta.
Definition gamma_K (K rho beta : R) : R :=
  2 * K * xi K rho beta.
Definition gamma_K_defined (K rho beta : R) : Prop :=
  xi_defined K rho beta.

(* lemma-10 | Lemma 10 | The recursion's error fits within γ *)
Module lemma_10.
Theorem lemma_10 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi K rho beta + 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) <= gamma_K K rho beta /\
  xi_defined K rho beta /\ T_defined K /\ gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\
  gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10.accepted. Qed.
End lemma_10.
Check lemma_10.lemma_10.

Definition tau_K (K rho beta : R) : R :=
  2 * sqrt (K * log2 (K / beta)) / sqrt rho.
Definition tau_K_defined (K rho beta : R) : Prop :=
  beta <> 0 /\ 0 < K / beta /\ 0 <= K * log2 (K / beta) /\ 0 <= rho /\ sqrt rho <> 0.

(* lemma-11 | Lemma 11 | The chosen subset keeps a gap of τ *)
Module lemma_11.
Theorem lemma_11 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi K rho beta - 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) >= tau_K K (rho / 5) (beta / 10) /\
  0 <= K /\ xi_defined K rho beta /\ T_defined K /\
  gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\ tau_K_defined K (rho / 5) (beta / 10).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11.accepted. Qed.
End lemma_11.
Check lemma_11.lemma_11.

(* log-of-T | Lemma 10, proof | The recursive call's K is at most 3√K *)
Module log_of_t.
Theorem log_of_t : forall K : R,
  K >= 1000 ->
  ceil (log2 (T K)) <= 3 * sqrt K /\
  T_defined K /\ 0 < T K /\ 0 <= K.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.log_of_t.accepted. Qed.
End log_of_t.
Check log_of_t.log_of_t.

(* xi-monotone | Lemma 10, proof, repaired | ξ is non-decreasing in its first argument, from 1 on *)
Module xi_monotone.
Theorem xi_monotone : forall beta rho x y : R,
  1 <= x <= y -> 0 < beta < 0.001 -> rho > 0 ->
  xi x rho beta <= xi y rho beta /\
  xi_defined x rho beta /\ xi_defined y rho beta.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.xi_monotone.accepted. Qed.
End xi_monotone.
Check xi_monotone.xi_monotone.

(* erratum-xi-monotone | Lemma 10, proof, as printed | ξ is not non-decreasing on all positive reals *)
Module erratum_xi_monotone.
Theorem erratum_xi_monotone_refuted : ~ (forall beta rho x y : R,
  0 < x <= y -> 0 < beta < 0.001 -> rho > 0 ->
  xi x rho beta <= xi y rho beta /\
  xi_defined x rho beta /\ xi_defined y rho beta).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.erratum_xi_monotone.accepted. Qed.
End erratum_xi_monotone.
Check erratum_xi_monotone.erratum_xi_monotone_refuted.

(* lemma-10-line-1 | Lemma 10, proof: line 1 | γ of the recursive call, written out *)
Module lemma_10_line_1.
Theorem lemma_10_line_1 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi K rho beta + 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) = K * xi K rho beta + 2 * 2 * ceil (log2 (T K)) * xi (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) /\
  xi_defined K rho beta /\ T_defined K /\ gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\
  0 < T K /\ xi_defined (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10_line_1.accepted. Qed.
End lemma_10_line_1.
Check lemma_10_line_1.lemma_10_line_1.

(* lemma-10-line-2 | Lemma 10, proof: line 2 | The ceiling gives way to 3√K *)
Module lemma_10_line_2.
Theorem lemma_10_line_2 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi K rho beta + 2 * 2 * ceil (log2 (T K)) * xi (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) <= K * xi K rho beta + 12 * sqrt K * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) /\
  xi_defined K rho beta /\ T_defined K /\ 0 < T K /\
  xi_defined (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) /\ 0 <= K /\
  xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10_line_2.accepted. Qed.
End lemma_10_line_2.
Check lemma_10_line_2.lemma_10_line_2.

(* lemma-10-line-3 | Lemma 10, proof: line 3 | Proposition 15 bounds the smaller ξ *)
Module lemma_10_line_3.
Theorem lemma_10_line_3 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi K rho beta + 12 * sqrt K * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) <= (K + sqrt K / 3) * xi K rho beta /\
  xi_defined K rho beta /\ 0 <= K /\ xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10_line_3.accepted. Qed.
End lemma_10_line_3.
Check lemma_10_line_3.lemma_10_line_3.

(* lemma-10-line-4 | Lemma 10, proof: line 4 | √K/3 is at most K *)
Module lemma_10_line_4.
Theorem lemma_10_line_4 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  (K + sqrt K / 3) * xi K rho beta <= 2 * K * xi K rho beta /\
  0 <= K /\ xi_defined K rho beta.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10_line_4.accepted. Qed.
End lemma_10_line_4.
Check lemma_10_line_4.lemma_10_line_4.

(* lemma-10-line-5 | Lemma 10, proof: line 5 | 2Kξ is γ of |Y| candidates *)
Module lemma_10_line_5.
Theorem lemma_10_line_5 : forall K Y beta rho : R,
  Y >= 2 -> 0 < Y -> K = ceil (log2 Y) -> 0 < beta < 0.001 -> rho > 0 ->
  gamma_K K rho beta = gamma Y rho beta /\
  gamma_K_defined K rho beta /\ gamma_defined Y rho beta.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_10_line_5.accepted. Qed.
End lemma_10_line_5.
Check lemma_10_line_5.lemma_10_line_5.

(* lemma-11-line-1 | Lemma 11, proof: line 1 | γ of the recursive call, written out *)
Module lemma_11_line_1.
Theorem lemma_11_line_1 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi K rho beta - 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) = sqrt K * xi K rho beta - 2 * 2 * ceil (log2 (T K)) * xi (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) /\
  0 <= K /\ xi_defined K rho beta /\ T_defined K /\
  gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\ 0 < T K /\
  xi_defined (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11_line_1.accepted. Qed.
End lemma_11_line_1.
Check lemma_11_line_1.lemma_11_line_1.

(* lemma-11-line-2 | Lemma 11, proof: line 2 | The ceiling gives way to 3√K *)
Module lemma_11_line_2.
Theorem lemma_11_line_2 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi K rho beta - 2 * 2 * ceil (log2 (T K)) * xi (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) >= sqrt K * xi K rho beta - 12 * sqrt K * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) /\
  0 <= K /\ xi_defined K rho beta /\ T_defined K /\ 0 < T K /\
  xi_defined (ceil (log2 (T K))) (4 * rho / 5) (4 * beta / 5) /\
  xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11_line_2.accepted. Qed.
End lemma_11_line_2.
Check lemma_11_line_2.lemma_11_line_2.

(* lemma-11-half | Lemma 11, proof: line 3 | 12/36 is at most a half *)
Module lemma_11_half.
Theorem lemma_11_half :
  1 / 3 <= 1 / 2.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11_half.accepted. Qed.
End lemma_11_half.
Check lemma_11_half.lemma_11_half.

(* lemma-11-line-3 | Lemma 11, proof: line 3 | Proposition 15 leaves half of √K·ξ *)
Module lemma_11_line_3.
Theorem lemma_11_line_3 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi K rho beta - 12 * sqrt K * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) >= sqrt K / 2 * xi K rho beta /\
  0 <= K /\ xi_defined K rho beta /\ xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11_line_3.accepted. Qed.
End lemma_11_line_3.
Check lemma_11_line_3.lemma_11_line_3.

(* lemma-11-line-4 | Lemma 11, proof: line 4 | ξ, written out *)
Module lemma_11_line_4.
Theorem lemma_11_line_4 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K / 2 * xi K rho beta = sqrt K / 2 * 1000 / sqrt rho * (1 + log2 K) ^ 10 * log2 (1000 * (K + 1) / beta) /\
  0 <= K /\ xi_defined K rho beta /\ 0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ beta <> 0 /\
  0 < 1000 * (K + 1) / beta.
Proof. exact Verify.Certificates.lemmas_10_and_11_1.lemma_11_line_4.accepted. Qed.
End lemma_11_line_4.
Check lemma_11_line_4.lemma_11_line_4.

(* lemma-11-line-5 | Lemma 11, proof: line 5 | Each factor of ξ is at least its counterpart in τ *)
Module lemma_11_line_5.
Theorem lemma_11_line_5 : forall K beta rho : R,
  K >= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K / 2 * 1000 / sqrt rho * (1 + log2 K) ^ 10 * log2 (1000 * (K + 1) / beta) >= sqrt K / 2 * 4 * sqrt 5 / sqrt rho * sqrt (log2 (10 * K / beta)) /\
  0 <= K /\ 0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ beta <> 0 /\ 0 < 1000 * (K + 1) / beta /\
  0 < 10 * K / beta /\ 0 <= log2 (10 * K / beta).
Proof. exact Verify.Certificates.lemmas_10_and_11_2.lemma_11_line_5.accepted. Qed.
End lemma_11_line_5.
Check lemma_11_line_5.lemma_11_line_5.

Definition tau (m rho beta : R) : R :=
  2 * sqrt (ceil (log2 m) * log2 (ceil (log2 m) / beta)) / sqrt rho.
Definition tau_defined (m rho beta : R) : Prop :=
  0 < m /\ beta <> 0 /\ 0 < ceil (log2 m) / beta /\
  0 <= ceil (log2 m) * log2 (ceil (log2 m) / beta) /\ 0 <= rho /\ sqrt rho <> 0.

(* lemma-11-line-6 | Lemma 11, proof: line 6 | What remains is τ of |Y| candidates *)
Module lemma_11_line_6.
Theorem lemma_11_line_6 : forall K Y beta rho : R,
  Y >= 2 -> 0 < Y -> K = ceil (log2 Y) -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K / 2 * 4 * sqrt 5 / sqrt rho * sqrt (log2 (10 * K / beta)) = tau Y (rho / 5) (beta / 10) /\
  0 <= K /\ 0 <= rho /\ sqrt rho <> 0 /\ beta <> 0 /\ 0 < 10 * K / beta /\
  0 <= log2 (10 * K / beta) /\ tau_defined Y (rho / 5) (beta / 10).
Proof. exact Verify.Certificates.lemmas_10_and_11_2.lemma_11_line_6.accepted. Qed.
End lemma_11_line_6.
Check lemma_11_line_6.lemma_11_line_6.

(* proposition-15 | Proposition 15 | ξ shrinks by a factor of 36 in the recursive call *)
Module proposition_15.
Theorem proposition_15 : forall K beta rho : R,
  K >= 1000 -> 0 < beta <= 0.001 -> rho > 0 ->
  xi K rho beta >= 36 * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) /\
  xi_defined K rho beta /\ 0 <= K /\ xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5).
Proof. exact Verify.Certificates.proposition_15_1.proposition_15.accepted. Qed.
End proposition_15.
Check proposition_15.proposition_15.

(* proposition-15-substitution | Proposition 15, proof: first display | The right side, with ξ written out *)
Module proposition_15_substitution.
Theorem proposition_15_substitution : forall K beta rho : R,
  K >= 1000 -> 0 < beta <= 0.001 -> rho > 0 ->
  36 * xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) = 18 * sqrt 5 * 1000 / sqrt rho * (1 + log2 (3 * sqrt K)) ^ 10 * log2 (1250 * (3 * sqrt K + 1) / beta) /\
  0 <= K /\ xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) /\ 0 <= rho /\ sqrt rho <> 0 /\
  0 < 3 * sqrt K /\ beta <> 0 /\ 0 < 1250 * (3 * sqrt K + 1) / beta.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_substitution.accepted. Qed.
End proposition_15_substitution.
Check proposition_15_substitution.proposition_15_substitution.

Definition R_K (K : R) : R :=
  ((1 + log2 K) / (1 + log2 (3 * sqrt K))) ^ 10.
Definition R_K_defined (K : R) : Prop :=
  0 < K /\ 0 <= K /\ 0 < 3 * sqrt K /\ 1 + log2 (3 * sqrt K) <> 0.
Definition R_beta (K beta : R) : R :=
  log2 (250 / beta * 4 * (K + 1)) / log2 (250 / beta * 5 * (3 * sqrt K + 1)).
Definition R_beta_defined (K beta : R) : Prop :=
  beta <> 0 /\ 0 < 250 / beta * 4 * (K + 1) /\ 0 <= K /\ 0 < 250 / beta * 5 * (3 * sqrt K + 1) /\
  log2 (250 / beta * 5 * (3 * sqrt K + 1)) <> 0.

(* proposition-15-rearrangement | Proposition 15, proof: second display | The ratio of the two ξ is a product of two factors *)
Module proposition_15_rearrangement.
Theorem proposition_15_rearrangement : forall K beta rho : R,
  K >= 1000 -> 0 < beta <= 0.001 -> rho > 0 ->
  xi K rho beta / xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) = R_K K * R_beta K beta / (sqrt 5 / 2) /\
  xi_defined K rho beta /\ 0 <= K /\ xi_defined (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) /\
  xi (3 * sqrt K) (4 * rho / 5) (4 * beta / 5) <> 0 /\ R_K_defined K /\ R_beta_defined K beta /\
  sqrt 5 / 2 <> 0.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_rearrangement.accepted. Qed.
End proposition_15_rearrangement.
Check proposition_15_rearrangement.proposition_15_rearrangement.

Definition g (x : R) : R :=
  (1 + x) / (1 + log2 3 + x / 2).
Definition g_defined (x : R) : Prop :=
  1 + log2 3 + x / 2 <> 0.

(* proposition-15-first-factor | Proposition 15, proof: first term | The first factor is a power of g(log K) *)
Module proposition_15_first_factor.
Theorem proposition_15_first_factor : forall K : R,
  K >= 1000 ->
  R_K K = (g (log2 K)) ^ 10 /\
  R_K_defined K /\ 0 < K /\ g_defined (log2 K).
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_first_factor.accepted. Qed.
End proposition_15_first_factor.
Check proposition_15_first_factor.proposition_15_first_factor.

(* proposition-15-slope | Proposition 15, proof: first term | The numerator of g′ is a positive constant *)
Module proposition_15_slope.
Theorem proposition_15_slope : forall x : R,
  1 * (1 + log2 3 + x / 2) - (1 + x) / 2 = 1 / 2 + log2 3 /\ 1 / 2 + log2 3 > 0.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_slope.accepted. Qed.
End proposition_15_slope.
Check proposition_15_slope.proposition_15_slope.

(* proposition-15-g-increasing | Proposition 15, proof: first term | g is strictly increasing *)
Module proposition_15_g_increasing.
Theorem proposition_15_g_increasing : forall x y : R,
  0 <= x < y ->
  g x < g y /\
  g_defined x /\ g_defined y.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_g_increasing.accepted. Qed.
End proposition_15_g_increasing.
Check proposition_15_g_increasing.proposition_15_g_increasing.

(* proposition-15-g-floor | Proposition 15, proof: first term | g stays above 1.448 *)
Module proposition_15_g_floor.
Theorem proposition_15_g_floor : forall x : R,
  x >= log2 1000 ->
  g x > 1.448 /\
  g_defined x.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_g_floor.accepted. Qed.
End proposition_15_g_floor.
Check proposition_15_g_floor.proposition_15_g_floor.

(* proposition-15-power | Proposition 15, proof: first term | 1.448 to the tenth is above 40.5 *)
Module proposition_15_power.
Theorem proposition_15_power :
  1.448 ^ 10 > 81 / 2.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_power.accepted. Qed.
End proposition_15_power.
Check proposition_15_power.proposition_15_power.

(* proposition-15-first-factor-floor | Proposition 15, proof: first term | The first factor is above 40.5 *)
Module proposition_15_first_factor_floor.
Theorem proposition_15_first_factor_floor : forall K : R,
  K >= 1000 ->
  R_K K > 81 / 2 /\
  R_K_defined K.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_first_factor_floor.accepted. Qed.
End proposition_15_first_factor_floor.
Check proposition_15_first_factor_floor.proposition_15_first_factor_floor.

(* proposition-15-difference | Proposition 15, proof: second term | 4(K + 1) exceeds 5(3√K + 1) *)
Module proposition_15_difference.
Theorem proposition_15_difference : forall K : R,
  K >= 1000 ->
  4 * (K + 1) - 5 * (3 * sqrt K + 1) = 3 * sqrt K * (sqrt K - 5) + (K - 1) /\
  3 * sqrt K * (sqrt K - 5) + (K - 1) > 0 /\
  0 <= K.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_difference.accepted. Qed.
End proposition_15_difference.
Check proposition_15_difference.proposition_15_difference.

(* proposition-15-second-factor | Proposition 15, proof: second term | The second factor is at least 1 *)
Module proposition_15_second_factor.
Theorem proposition_15_second_factor : forall K beta : R,
  K >= 1000 -> 0 < beta <= 0.001 ->
  R_beta K beta >= 1 /\
  R_beta_defined K beta.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_second_factor.accepted. Qed.
End proposition_15_second_factor.
Check proposition_15_second_factor.proposition_15_second_factor.

(* proposition-15-product | Proposition 15, proof: conclusion | The two factors multiply to more than 40.5 *)
Module proposition_15_product.
Theorem proposition_15_product : forall K beta : R,
  K >= 1000 -> 0 < beta <= 0.001 ->
  R_K K * R_beta K beta > 81 / 2 /\
  R_K_defined K /\ R_beta_defined K beta.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_product.accepted. Qed.
End proposition_15_product.
Check proposition_15_product.proposition_15_product.

(* proposition-15-conclusion | Proposition 15, proof: conclusion | 40.5 is above 18√5 *)
Module proposition_15_conclusion.
Theorem proposition_15_conclusion :
  81 / 2 > 18 * sqrt 5.
Proof. exact Verify.Certificates.proposition_15_1.proposition_15_conclusion.accepted. Qed.
End proposition_15_conclusion.
Check proposition_15_conclusion.proposition_15_conclusion.

(* theorem-9-wrong-turn | Theorem 9, proof: base case | A wrong turn of BinTree loses at most twice the noise *)
Module theorem_9_wrong_turn.
Theorem theorem_9_wrong_turn : forall Z loss_1 loss_2 : R,
  loss_1 >= loss_2 -> (loss_1 - loss_2) / 2 + Z <= 0 ->
  loss_1 - loss_2 <= 2 * Rabs Z.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_wrong_turn.accepted. Qed.
End theorem_9_wrong_turn.
Check theorem_9_wrong_turn.theorem_9_wrong_turn.

Definition tree_error (K rho beta : R) : R :=
  2 * K * sqrt (K * log2 (K / beta) / rho).
Definition tree_error_defined (K rho beta : R) : Prop :=
  beta <> 0 /\ 0 < K / beta /\ rho <> 0 /\ 0 <= K * log2 (K / beta) / rho.

(* theorem-9-base-case | Theorem 9, proof: base case, repaired | BinTree's error is within γ for K from 1 to 1000 *)
Module theorem_9_base_case.
Theorem theorem_9_base_case : forall K beta rho : R,
  1 <= K <= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_base_case.accepted. Qed.
End theorem_9_base_case.
Check theorem_9_base_case.theorem_9_base_case.

(* erratum-base-case | Theorem 9, proof: base case, as printed | The base case is undefined for one candidate, where K = 0 *)
Module erratum_base_case.
Theorem erratum_base_case_refuted : ~ (forall K beta rho : R,
  is_integer K -> 0 <= K <= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined K rho beta).
Proof. exact Verify.Certificates.theorem_9_1.erratum_base_case.accepted. Qed.
End erratum_base_case.
Check erratum_base_case.erratum_base_case_refuted.

(* theorem-9-small-beta | Theorem 9, proof: inductive step | BinTree's error is within γ where β ≤ 2^(−K) *)
Module theorem_9_small_beta.
Theorem theorem_9_small_beta : forall K beta rho : R,
  K >= 1000 -> 0 < beta <= power 2 (- K) -> rho > 0 ->
  tree_error K rho beta <= gamma_K K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_small_beta.accepted. Qed.
End theorem_9_small_beta.
Check theorem_9_small_beta.theorem_9_small_beta.

(* theorem-9-shrinks | Theorem 9, proof: the induction, unstated | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module theorem_9_shrinks.
Theorem theorem_9_shrinks : forall K : R,
  K >= 1000 ->
  2 <= T K <= power 2 (K - 1) /\
  T_defined K.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_shrinks.accepted. Qed.
End theorem_9_shrinks.
Check theorem_9_shrinks.theorem_9_shrinks.

(* theorem-9-next-beta | Theorem 9, proof: the induction, unstated | The recursive call's β stays in range *)
Module theorem_9_next_beta.
Theorem theorem_9_next_beta : forall beta : R,
  0 < beta < 0.001 ->
  0 < 4 * beta / 5 < 0.001.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_next_beta.accepted. Qed.
End theorem_9_next_beta.
Check theorem_9_next_beta.theorem_9_next_beta.

(* theorem-9-chosen-subset | Theorem 9, proof: equation (3) | E1 and E2 bound the chosen subset's derived loss *)
Module theorem_9_chosen_subset.
Theorem theorem_9_chosen_subset : forall K best chosen inner x : R,
  K >= 1 -> 0 <= K -> 2 * best <= - sqrt K * x -> chosen <= inner + best ->
  2 * chosen <= 2 * inner - sqrt K * x /\
  0 <= K.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_chosen_subset.accepted. Qed.
End theorem_9_chosen_subset.
Check theorem_9_chosen_subset.theorem_9_chosen_subset.

(* theorem-9-chosen-loss | Theorem 9, proof: equation (4) | The chosen subset holds a good candidate *)
Module theorem_9_chosen_loss.
Theorem theorem_9_chosen_loss : forall K excess gap inner x : R,
  K >= 1 -> 0 <= K -> Rmax (excess - (K + sqrt K) * x) (- gap) <= 2 * inner - sqrt K * x ->
  excess <= K * x + 2 * inner.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_chosen_loss.accepted. Qed.
End theorem_9_chosen_loss.
Check theorem_9_chosen_loss.theorem_9_chosen_loss.

(* theorem-9-chosen-gap | Theorem 9, proof: bounding Pr[E3] | The chosen subset has a wide gap *)
Module theorem_9_chosen_gap.
Theorem theorem_9_chosen_gap : forall K excess gap inner x : R,
  K >= 1 -> 0 <= K -> Rmax (excess - (K + sqrt K) * x) (- gap) <= 2 * inner - sqrt K * x ->
  gap >= sqrt K * x - 2 * inner /\
  0 <= K.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_chosen_gap.accepted. Qed.
End theorem_9_chosen_gap.
Check theorem_9_chosen_gap.theorem_9_chosen_gap.

(* theorem-9-events | Theorem 9, proof: equation (5) | Pr[E3 given both]·Pr[both] loses at most the two failure probabilities *)
Module theorem_9_events.
Theorem theorem_9_events : forall both fail_1 fail_2 third : R,
  0 <= third <= 1 -> 0 <= both <= 1 -> both >= 1 - fail_1 - fail_2 ->
  third * both >= third - fail_1 - fail_2.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_events.accepted. Qed.
End theorem_9_events.
Check theorem_9_events.theorem_9_events.

(* theorem-9-all-miss | Theorem 9, proof: bounding Pr[¬E1], first step | T subsets that are each good with probability p all fail with at most exp(−Tp) *)
Module theorem_9_all_miss.
Theorem theorem_9_all_miss : forall p t : R,
  0 < p < 1 -> t >= 1 ->
  power (1 - p) t <= exp (- t * p) /\
  power_defined (1 - p) t.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_all_miss.accepted. Qed.
End theorem_9_all_miss.
Check theorem_9_all_miss.theorem_9_all_miss.

(* theorem-9-enough-subsets | Theorem 9, proof: bounding Pr[¬E1], second step | T is large enough *)
Module theorem_9_enough_subsets.
Theorem theorem_9_enough_subsets : forall K : R,
  K >= 1000 ->
  exp (- T K / power 2 (2 * sqrt K)) <= exp (- power 2 (sqrt K - 1)) /\
  T_defined K /\ 0 <= K /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_enough_subsets.accepted. Qed.
End theorem_9_enough_subsets.
Check theorem_9_enough_subsets.theorem_9_enough_subsets.

(* theorem-9-miss-is-tiny | Theorem 9, proof: bounding Pr[¬E1], third step | The chance that all subsets fail is under 2^(−K)/10 *)
Module theorem_9_miss_is_tiny.
Theorem theorem_9_miss_is_tiny : forall K : R,
  K >= 1000 ->
  exp (- power 2 (sqrt K - 1)) <= power 2 (- K) / 10 /\
  0 <= K.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_miss_is_tiny.accepted. Qed.
End theorem_9_miss_is_tiny.
Check theorem_9_miss_is_tiny.theorem_9_miss_is_tiny.

(* theorem-9-first-event | Theorem 9, proof: bounding Pr[¬E1] | Pr[¬E1] ≤ β/10 *)
Module theorem_9_first_event.
Theorem theorem_9_first_event : forall K beta : R,
  K >= 1000 -> power 2 (- K) <= beta < 0.001 ->
  power (1 - 1 / power 2 (2 * sqrt K)) (T K) <= beta / 10 /\
  0 <= K /\ power 2 (2 * sqrt K) <> 0 /\ T_defined K /\
  power_defined (1 - 1 / power 2 (2 * sqrt K)) (T K).
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_first_event.accepted. Qed.
End theorem_9_first_event.
Check theorem_9_first_event.theorem_9_first_event.

(* theorem-9-beta-shares | Theorem 9, proof: putting things together | The three failure probabilities sum to β *)
Module theorem_9_beta_shares.
Theorem theorem_9_beta_shares : forall beta : R,
  0 < beta < 0.001 ->
  beta / 10 + beta / 10 + 4 * beta / 5 = beta.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_beta_shares.accepted. Qed.
End theorem_9_beta_shares.
Check theorem_9_beta_shares.theorem_9_beta_shares.

(* theorem-9-rho-shares | Algorithm 2: the two calls | The two budgets sum to ρ *)
Module theorem_9_rho_shares.
Theorem theorem_9_rho_shares : forall rho : R,
  rho > 0 ->
  4 * rho / 5 + rho / 5 = rho.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_rho_shares.accepted. Qed.
End theorem_9_rho_shares.
Check theorem_9_rho_shares.theorem_9_rho_shares.

(* theorem-9-order | Theorem 9 | γ has the order that Theorem 9 states, with the constant 4.1·10^6 *)
Module theorem_9_order.
Theorem theorem_9_order : forall K beta rho : R,
  K >= 2 -> 0 < beta < 0.001 -> rho > 0 ->
  gamma_K K rho beta <= 4.1 * 10 ^ 6 * K * (log2 K) ^ 10 * log2 (K / beta) / sqrt rho /\
  gamma_K_defined K rho beta /\ 0 < K /\ beta <> 0 /\ 0 < K / beta /\ 0 <= rho /\ sqrt rho <> 0.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_order.accepted. Qed.
End theorem_9_order.
Check theorem_9_order.theorem_9_order.

(* theorem-9-big-o | Theorem 9 | γ is O(K·(log K)^10·log(K/β)/√ρ), as Theorem 9 writes it *)
Module theorem_9_big_o.
Theorem theorem_9_big_o : exists C : R, 0 < C /\
  (forall K beta rho : R,
  K >= 2 -> 0 < beta < 0.001 -> rho > 0 ->
  Rabs (gamma_K K rho beta) <= C * Rabs (K * (log2 K) ^ 10 * log2 (K / beta) / sqrt rho) /\
  gamma_K_defined K rho beta /\ 0 < K /\ beta <> 0 /\ 0 < K / beta /\ 0 <= rho /\ sqrt rho <> 0) /\
  exists K beta rho : R, K >= 2 /\ 0 < beta < 0.001 /\ rho > 0.
Proof. exact Verify.Certificates.theorem_9_1.theorem_9_big_o.accepted. Qed.
End theorem_9_big_o.
Check theorem_9_big_o.theorem_9_big_o.

(* xi-positive | Lemma 12, proof: the choice of i∗, unstated | ξ is positive *)
Module xi_positive.
Theorem xi_positive : forall K beta rho : R,
  K >= 1 -> 0 < beta < 0.001 -> rho > 0 ->
  xi K rho beta > 0 /\
  xi_defined K rho beta.
Proof. exact Verify.Certificates.lemma_12_1.xi_positive.accepted. Qed.
End xi_positive.
Check xi_positive.xi_positive.

(* lemma-12-least-loss | Lemma 12, proof: equation (2) | The best 2^i∗ candidates meet the first term of the derived loss *)
Module lemma_12_least_loss.
Theorem lemma_12_least_loss : forall K i loss_i optimum x : R,
  x > 0 -> 0 <= i <= K -> loss_i - i * x <= optimum ->
  loss_i - optimum - (K + sqrt K) * x <= - sqrt K * x /\
  0 <= K.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_least_loss.accepted. Qed.
End lemma_12_least_loss.
Check lemma_12_least_loss.lemma_12_least_loss.

(* lemma-12-singleton | Lemma 12, proof: Case I, first inequality | A singleton is among the best 2^i∗ often enough *)
Module lemma_12_singleton.
Theorem lemma_12_singleton : forall K i : R,
  K >= 1 -> 0 <= K -> i + ceil (sqrt K) >= K ->
  1 / K * power 2 i / power 2 K >= 1 / K * 1 / power 2 (sqrt K + 1) /\
  K <> 0 /\ power 2 K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_singleton.accepted. Qed.
End lemma_12_singleton.
Check lemma_12_singleton.lemma_12_singleton.

(* lemma-12-case-i | Lemma 12, proof: Case I, second inequality | Case I closes *)
Module lemma_12_case_i.
Theorem lemma_12_case_i : forall K : R,
  K >= 1000 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_case_i.accepted. Qed.
End lemma_12_case_i.
Check lemma_12_case_i.lemma_12_case_i.

(* lemma-12-gap-index | Lemma 12, proof: Case II, gap chain, line 2, repaired | Moving from rank 2^k∗ + 1 to rank 2^k∗ is an inequality *)
Module lemma_12_gap_index.
Theorem lemma_12_gap_index : forall i k loss_i loss_k loss_next x : R,
  loss_next >= loss_k ->
  loss_next - loss_i >= k * x - i * x + (loss_k - k * x) - (loss_i - i * x).
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_gap_index.accepted. Qed.
End lemma_12_gap_index.
Check lemma_12_gap_index.lemma_12_gap_index.

(* erratum-gap-index | Lemma 12, proof: Case II, gap chain, line 2, as printed | Moving from rank 2^k∗ + 1 to rank 2^k∗ is not an equation *)
Module erratum_gap_index.
Theorem erratum_gap_index_refuted : ~ (forall i k loss_i loss_k loss_next x : R,
  loss_next >= loss_k ->
  loss_next - loss_i = k * x - i * x + (loss_k - k * x) - (loss_i - i * x)).
Proof. exact Verify.Certificates.lemma_12_1.erratum_gap_index.accepted. Qed.
End erratum_gap_index.
Check erratum_gap_index.erratum_gap_index_refuted.

(* lemma-12-gap | Lemma 12, proof: Case II, gap chain, lines 3 and 4 | The choices of i∗ and k∗ leave a gap of √K·ξ *)
Module lemma_12_gap.
Theorem lemma_12_gap : forall K i k loss_i loss_k x : R,
  K >= 1 -> x > 0 -> 0 <= K -> k = i + ceil (sqrt K) -> loss_i - i * x <= loss_k - k * x ->
  k * x - i * x + (loss_k - k * x) - (loss_i - i * x) >= k * x - i * x /\
  k * x - i * x >= sqrt K * x /\
  0 <= K.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_gap.accepted. Qed.
End lemma_12_gap.
Check lemma_12_gap.lemma_12_gap.

(* lemma-12-binomials | Lemma 12, proof: Case II, probability chain, lines 2 to 5 | The ratio of binomials equals the product *)
Module lemma_12_binomials.
Theorem lemma_12_binomials : forall i m n r : R,
  is_integer m -> is_integer n -> is_integer r -> m >= 1 -> r >= 1 -> n >= r + m - 1 ->
  power 2 i * binomial (n - r) (m - 1) / binomial n m = power 2 i * binomial (n - r) (m - 1) / (n / m * binomial (n - 1) (m - 1)) /\
  power 2 i * binomial (n - r) (m - 1) / (n / m * binomial (n - 1) (m - 1)) = power 2 i * m / n * product_over (fun j => (n - r - j) / (n - 1 - j)) 0 (m - 2) /\
  power 2 i * m / n * product_over (fun j => (n - r - j) / (n - 1 - j)) 0 (m - 2) = power 2 i * m / n * product_over (fun j => 1 - (r - 1) / (n - 1 - j)) 0 (m - 2) /\
  is_integer (n - r) /\ 0 <= n - r /\ is_integer (m - 1) /\ is_integer n /\ 0 <= n /\
  is_integer m /\ binomial n m <> 0 /\ m <> 0 /\ is_integer (n - 1) /\ 0 <= n - 1 /\
  n / m * binomial (n - 1) (m - 1) <> 0 /\ n <> 0 /\
  (forall j : R, is_integer j /\ 0 <= j <= m - 2 -> n - 1 - j <> 0).
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_binomials.accepted. Qed.
End lemma_12_binomials.
Check lemma_12_binomials.lemma_12_binomials.

(* lemma-12-sizes | Lemma 12, proof: Case II, probability chain, line 4 | The factor before the product is 2^(i∗ − k∗) *)
Module lemma_12_sizes.
Theorem lemma_12_sizes : forall K i k : R,
  0 <= k <= K ->
  power 2 i * power 2 (K - k) / power 2 K = 1 / power 2 (k - i) /\
  power 2 K <> 0 /\ power 2 (k - i) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_sizes.accepted. Qed.
End lemma_12_sizes.
Check lemma_12_sizes.lemma_12_sizes.

(* lemma-12-room | Lemma 12, proof: Case II, probability chain, line 2, unstated | The rest of the subset fits outside the best 2^k∗ candidates *)
Module lemma_12_room.
Theorem lemma_12_room : forall K k : R,
  0 <= k <= K ->
  power 2 K >= power 2 k + power 2 (K - k) - 1.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_room.accepted. Qed.
End lemma_12_room.
Check lemma_12_room.lemma_12_room.

(* lemma-12-factor | Lemma 12, proof: Case II, probability chain, line 5 | Each factor of the product is 1 less a small fraction *)
Module lemma_12_factor.
Theorem lemma_12_factor : forall j n r : R,
  j < n - 1 ->
  (n - r - j) / (n - 1 - j) = 1 - (r - 1) / (n - 1 - j) /\
  n - 1 - j <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_factor.accepted. Qed.
End lemma_12_factor.
Check lemma_12_factor.lemma_12_factor.

(* lemma-12-ratio | Lemma 12, proof: Case II, probability chain, line 6 | 2^(i∗ − k∗) is at least 2^(−√K − 1) *)
Module lemma_12_ratio.
Theorem lemma_12_ratio : forall K : R,
  K >= 1 ->
  1 / power 2 (ceil (sqrt K)) >= 1 / power 2 (sqrt K + 1) /\
  0 <= K /\ power 2 (ceil (sqrt K)) <> 0 /\ power 2 (sqrt K + 1) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_ratio.accepted. Qed.
End lemma_12_ratio.
Check lemma_12_ratio.lemma_12_ratio.

(* lemma-12-least-factor | Lemma 12, proof: Case II, probability chain, line 6 | The last factor is the least *)
Module lemma_12_least_factor.
Theorem lemma_12_least_factor : forall j m n r : R,
  r >= 1 -> n >= m -> 0 <= j <= m - 2 ->
  1 - (r - 1) / (n - 1 - j) >= 1 - (r - 1) / (n - m + 1) /\
  n - 1 - j <> 0 /\ n - m + 1 <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_least_factor.accepted. Qed.
End lemma_12_least_factor.
Check lemma_12_least_factor.lemma_12_least_factor.

(* lemma-12-extra-factor | Lemma 12, proof: Case II, probability chain, line 6 | One more factor below 1 only lowers the product *)
Module lemma_12_extra_factor.
Theorem lemma_12_extra_factor : forall m q : R,
  0 < q <= 1 -> m >= 2 ->
  power q (m - 1) >= power q m /\
  power_defined q (m - 1) /\ power_defined q m.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_extra_factor.accepted. Qed.
End lemma_12_extra_factor.
Check lemma_12_extra_factor.lemma_12_extra_factor.

(* lemma-12-simpler-factor | Lemma 12, proof: Case II, probability chain, line 7 | A simpler factor is smaller, and still positive *)
Module lemma_12_simpler_factor.
Theorem lemma_12_simpler_factor : forall m n r : R,
  r >= 4 -> m >= 2 -> n = m * r ->
  1 >= 1 - (r - 1) / (n - m + 1) /\ 1 - (r - 1) / (n - m + 1) >= 1 - r / (n - m) /\
  1 - r / (n - m) > 0 /\
  n - m + 1 <> 0 /\ n - m <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_simpler_factor.accepted. Qed.
End lemma_12_simpler_factor.
Check lemma_12_simpler_factor.lemma_12_simpler_factor.

(* lemma-12-square | Lemma 12, proof: Case II, Bernoulli chain, line 1 | The power is a square *)
Module lemma_12_square.
Theorem lemma_12_square : forall K k q : R,
  q > 0 ->
  power q (power 2 (K - k)) = (power q (power 2 (K - k - 1))) ^ 2 /\
  power_defined q (power 2 (K - k)) /\ power_defined q (power 2 (K - k - 1)).
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_square.accepted. Qed.
End lemma_12_square.
Check lemma_12_square.lemma_12_square.

(* bernoulli | Lemma 12, proof: Case II, Bernoulli chain, line 2 | Bernoulli's inequality *)
Module bernoulli.
Theorem bernoulli : forall p t : R,
  0 <= p < 1 -> t >= 1 ->
  power (1 - p) t >= 1 - t * p /\
  power_defined (1 - p) t.
Proof. exact Verify.Certificates.lemma_12_1.bernoulli.accepted. Qed.
End bernoulli.
Check bernoulli.bernoulli.

(* lemma-12-bernoulli | Lemma 12, proof: Case II, Bernoulli chain, line 2, repaired | Bernoulli's inequality applies, as k∗ ≤ K − 1 *)
Module lemma_12_bernoulli.
Theorem lemma_12_bernoulli : forall K k : R,
  2 <= k <= K - 1 ->
  power (1 - power 2 k / (power 2 K - power 2 (K - k))) (power 2 (K - k - 1)) >= 1 - power 2 (K - 1) / (power 2 K - power 2 (K - k)) /\
  1 - power 2 (K - 1) / (power 2 K - power 2 (K - k)) >= 0 /\
  power 2 K - power 2 (K - k) <> 0 /\
  power_defined (1 - power 2 k / (power 2 K - power 2 (K - k))) (power 2 (K - k - 1)).
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_bernoulli.accepted. Qed.
End lemma_12_bernoulli.
Check lemma_12_bernoulli.lemma_12_bernoulli.

(* erratum-case-ii-range | Lemma 12, proof: Case II, heading, as printed | With k∗ = K, which Case II's heading admits, the last factor is negative *)
Module erratum_case_ii_range.
Theorem erratum_case_ii_range_refuted : ~ (forall K k : R,
  is_integer K -> is_integer k -> 2 <= k <= K -> K >= 1000 ->
  power (1 - power 2 k / (power 2 K - power 2 (K - k))) (power 2 (K - k)) >= 0.1 /\
  power 2 K - power 2 (K - k) <> 0 /\
  power_defined (1 - power 2 k / (power 2 K - power 2 (K - k))) (power 2 (K - k))).
Proof. exact Verify.Certificates.lemma_12_1.erratum_case_ii_range.accepted. Qed.
End erratum_case_ii_range.
Check erratum_case_ii_range.erratum_case_ii_range_refuted.

(* lemma-12-cancel | Lemma 12, proof: Case II, Bernoulli chain, line 3 | 2^(K−1) cancels *)
Module lemma_12_cancel.
Theorem lemma_12_cancel : forall K k : R,
  2 <= k <= K - 1 ->
  (1 - power 2 (K - 1) / (power 2 K - power 2 (K - k))) ^ 2 = (1 - 1 / (2 - power 2 (1 - k))) ^ 2 /\
  power 2 K - power 2 (K - k) <> 0 /\ 2 - power 2 (1 - k) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_cancel.accepted. Qed.
End lemma_12_cancel.
Check lemma_12_cancel.lemma_12_cancel.

(* lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain, line 4 | k∗ is at least 2 *)
Module lemma_12_k_star.
Theorem lemma_12_k_star : forall K i : R,
  K >= 1000 -> i >= 0 ->
  i + ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_k_star.accepted. Qed.
End lemma_12_k_star.
Check lemma_12_k_star.lemma_12_k_star.

(* lemma-12-floor | Lemma 12, proof: Case II, Bernoulli chain, line 4 | The square is at least 0.1 *)
Module lemma_12_floor.
Theorem lemma_12_floor : forall k : R,
  k >= 2 ->
  (1 - 1 / (2 - power 2 (1 - k))) ^ 2 >= (1 - 1 / (3 / 2)) ^ 2 /\ (1 - 1 / (3 / 2)) ^ 2 >= 0.1 /\
  2 - power 2 (1 - k) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_floor.accepted. Qed.
End lemma_12_floor.
Check lemma_12_floor.lemma_12_floor.

(* lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module lemma_12_case_ii.
Theorem lemma_12_case_ii : forall K : R,
  K >= 1000 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.lemma_12_1.lemma_12_case_ii.accepted. Qed.
End lemma_12_case_ii.
Check lemma_12_case_ii.lemma_12_case_ii.

(* any-size-rank-exists | Lemma 12, repaired for any size: Case II | In Case II the candidate of rank 2^k∗ + 1 exists *)
Module any_size_rank_exists.
Theorem any_size_rank_exists : forall K k n : R,
  1 <= k <= K - 1 -> n >= power 2 (K - 1) + 1 ->
  power 2 k + 1 <= n.
Proof. exact Verify.Certificates.any_size_1.any_size_rank_exists.accepted. Qed.
End any_size_rank_exists.
Check any_size_rank_exists.any_size_rank_exists.

(* any-size-least-loss | Lemma 12, repaired for any size: the choice of i∗ | The best 2^i∗ candidates are within Kξ of the optimum *)
Module any_size_least_loss.
Theorem any_size_least_loss : forall K i loss_i optimum xi : R,
  xi > 0 -> 0 <= i <= K - 1 -> loss_i - i * xi <= optimum ->
  loss_i - optimum <= K * xi.
Proof. exact Verify.Certificates.any_size_1.any_size_least_loss.accepted. Qed.
End any_size_least_loss.
Check any_size_least_loss.any_size_least_loss.

(* any-size-gap | Lemma 12, repaired for any size: Case II | Candidates beyond rank 2^k∗ leave a gap of √K·ξ *)
Module any_size_gap.
Theorem any_size_gap : forall K d i loss_i loss_k second xi : R,
  K >= 1 -> xi > 0 -> 0 <= K -> d >= sqrt K -> loss_i - i * xi <= loss_k - (i + d) * xi ->
  second >= loss_k ->
  second - loss_i >= sqrt K * xi /\
  0 <= K.
Proof. exact Verify.Certificates.any_size_1.any_size_gap.accepted. Qed.
End any_size_gap.
Check any_size_gap.any_size_gap.

(* any-size-ceiling | Lemma 12, repaired for any size: both cases | The ratio 2^(i∗ − k∗) is at least 2^(−√K − 1) *)
Module any_size_ceiling.
Theorem any_size_ceiling : forall K : R,
  K >= 1 ->
  power 2 (ceil (sqrt K)) <= power 2 (sqrt K + 1) /\
  0 <= K.
Proof. exact Verify.Certificates.any_size_1.any_size_ceiling.accepted. Qed.
End any_size_ceiling.
Check any_size_ceiling.any_size_ceiling.

(* any-size-singleton | Lemma 12, repaired for any size: Case I | In Case I a singleton is among the best 2^i∗ with probability at least 2^(i∗ − k∗) *)
Module any_size_singleton.
Theorem any_size_singleton : forall a n x : R,
  a >= 1 -> 1 <= n <= x ->
  a / n >= a / x /\
  n <> 0 /\ x <> 0.
Proof. exact Verify.Certificates.any_size_1.any_size_singleton.accepted. Qed.
End any_size_singleton.
Check any_size_singleton.any_size_singleton.

(* any-size-factor | Lemma 12, repaired for any size: Case II | Each further member misses the best 2^k∗ with probability at least 1 − 1/m *)
Module any_size_factor.
Theorem any_size_factor : forall j m n x : R,
  x >= 1 -> m >= 2 -> n >= m * x + 1 -> 0 <= j <= m - 2 ->
  1 - (x - 1) / (n - 1 - j) >= 1 - 1 / m /\
  n - 1 - j <> 0 /\ m <> 0.
Proof. exact Verify.Certificates.any_size_1.any_size_factor.accepted. Qed.
End any_size_factor.
Check any_size_factor.any_size_factor.

(* any-size-product | Lemma 12, repaired for any size: Case II | The m − 1 factors multiply to at least 1/e *)
Module any_size_product.
Theorem any_size_product : forall m : R,
  m >= 2 ->
  (m - 1) * ln (1 - 1 / m) >= -1 /\
  m <> 0 /\ 0 < 1 - 1 / m.
Proof. exact Verify.Certificates.any_size_1.any_size_product.accepted. Qed.
End any_size_product.
Check any_size_product.any_size_product.

(* any-size-constant | Lemma 12, repaired for any size: Case II | Case II keeps the paper's constant 0.1 *)
Module any_size_constant.
Theorem any_size_constant : forall a m n product x : R,
  a >= 1 -> x >= 1 -> m >= 1 -> 1 <= n <= 2 * m * x -> exp 1 <> 0 -> product >= 1 / exp 1 ->
  a * m / n * product >= 0.1 * a / x /\
  n <> 0 /\ x <> 0.
Proof. exact Verify.Certificates.any_size_1.any_size_constant.accepted. Qed.
End any_size_constant.
Check any_size_constant.any_size_constant.

(* any-size-case-i | Lemma 12, repaired for any size: Case I | Case I closes for any size *)
Module any_size_case_i.
Theorem any_size_case_i : forall K : R,
  K >= 1000 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.any_size_1.any_size_case_i.accepted. Qed.
End any_size_case_i.
Check any_size_case_i.any_size_case_i.

(* any-size-case-ii | Lemma 12, repaired for any size: Case II | Case II closes for any size *)
Module any_size_case_ii.
Theorem any_size_case_ii : forall K : R,
  K >= 1000 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.any_size_1.any_size_case_ii.accepted. Qed.
End any_size_case_ii.
Check any_size_case_ii.any_size_case_ii.

(* lemma-4-peak | Lemma 4, Steinke's proof | v·Pr[N(0, 1) ≥ v] peaks at 0.1699712… *)
Module lemma_4_peak.
Theorem lemma_4_peak : forall v : R,
  v >= 0 ->
  v * erfc (v / sqrt 2) / 2 <= 0.1699713 /\
  sqrt 2 <> 0.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_4_peak.accepted. Qed.
End lemma_4_peak.
Check lemma_4_peak.lemma_4_peak.

(* lemma-4-peak-attained | Lemma 4, Steinke's proof | That peak is reached near v = 0.7518 *)
Module lemma_4_peak_attained.
Theorem lemma_4_peak_attained :
  0.7518 * erfc (0.7518 / sqrt 2) / 2 >= 0.1699712 /\
  sqrt 2 <> 0.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_4_peak_attained.accepted. Qed.
End lemma_4_peak_attained.
Check lemma_4_peak_attained.lemma_4_peak_attained.

(* lemma-4-round | Lemma 4, Steinke's proof | A round with a query of v standard deviations loses at most 0.34 of one, on average *)
Module lemma_4_round.
Theorem lemma_4_round : forall v : R,
  v >= 0 ->
  2 * v * erfc (v / sqrt 2) / 2 <= 0.34 /\
  sqrt 2 <> 0.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_4_round.accepted. Qed.
End lemma_4_round.
Check lemma_4_round.lemma_4_round.

Definition tree_mean (K rho : R) : R :=
  0.34 * K * sqrt (K / (2 * rho)).
Definition tree_mean_defined (K rho : R) : Prop :=
  2 * rho <> 0 /\ 0 <= K / (2 * rho).

(* lemma-4-total | Lemma 4, Steinke's proof | K rounds lose at most 0.34·K^1.5 at ρ = 1/2 *)
Module lemma_4_total.
Theorem lemma_4_total : forall K : R,
  K >= 1 ->
  tree_mean K (1 / 2) = 0.34 * power K (3 / 2) /\
  tree_mean_defined K (1 / 2) /\ 0 <= K.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_4_total.accepted. Qed.
End lemma_4_total.
Check lemma_4_total.lemma_4_total.

(* gaussian-tail | Lemma 8, proof, spelt out | The two-sided Gaussian tail is at most exp(−x²) *)
Module gaussian_tail.
Theorem gaussian_tail : forall x : R,
  x >= 0 ->
  erfc x <= exp (- x ^ 2).
Proof. exact Verify.Certificates.lemmas_4_and_8_1.gaussian_tail.accepted. Qed.
End gaussian_tail.
Check gaussian_tail.gaussian_tail.

(* lemma-8-radius | Lemma 8, proof | The bound on the noise is τ/2 *)
Module lemma_8_radius.
Theorem lemma_8_radius : forall K beta rho : R,
  K >= 1 -> 0 < beta < 1 / 2 -> rho > 0 ->
  1 / sqrt (rho / K) * sqrt (log2 (K / beta)) = tau_K K rho beta / 2 /\
  K <> 0 /\ 0 <= rho / K /\ sqrt (rho / K) <> 0 /\ beta <> 0 /\ 0 < K / beta /\
  0 <= log2 (K / beta) /\ tau_K_defined K rho beta.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_radius.accepted. Qed.
End lemma_8_radius.
Check lemma_8_radius.lemma_8_radius.

(* lemma-8-union | Lemma 8, proof, spelt out | K tails of exp(−x²) sum to at most β *)
Module lemma_8_union.
Theorem lemma_8_union : forall K beta : R,
  K >= 1 -> 0 < beta < 1 / 2 ->
  K * exp (- log2 (K / beta)) <= beta /\
  beta <> 0 /\ 0 < K / beta.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_union.accepted. Qed.
End lemma_8_union.
Check lemma_8_union.lemma_8_union.

(* lemma-8-usual-tail-short | Lemma 8, a remark: the paper names no tail bound | K tails of the usual 2·exp(−x²) exceed β while K/β ≤ 4.7 *)
Module lemma_8_usual_tail_short.
Theorem lemma_8_usual_tail_short : forall K beta : R,
  K >= 1 -> 0 < beta < 1 / 2 -> beta <> 0 -> K / beta <= 4.7 ->
  K * 2 * exp (- log2 (K / beta)) > beta /\
  beta <> 0 /\ 0 < K / beta.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_usual_tail_short.accepted. Qed.
End lemma_8_usual_tail_short.
Check lemma_8_usual_tail_short.lemma_8_usual_tail_short.

(* lemma-8-usual-tail | Lemma 8, proof | The usual tail bound suffices once K/β ≥ 4.8 *)
Module lemma_8_usual_tail.
Theorem lemma_8_usual_tail : forall K beta : R,
  K >= 1 -> 0 < beta < 1 / 2 -> beta <> 0 -> K / beta >= 24 / 5 ->
  K * 2 * exp (- log2 (K / beta)) <= beta /\
  beta <> 0 /\ 0 < K / beta.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_usual_tail.accepted. Qed.
End lemma_8_usual_tail.
Check lemma_8_usual_tail.lemma_8_usual_tail.

(* lemma-8-noise | Lemma 8, proof | The K chances that a noise reaches τ/2 sum to at most β *)
Module lemma_8_noise.
Theorem lemma_8_noise : forall K beta : R,
  K >= 1 -> 0 < beta < 1 / 2 ->
  K * erfc (sqrt (log2 (K / beta))) <= beta /\
  beta <> 0 /\ 0 < K / beta /\ 0 <= log2 (K / beta).
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_noise.accepted. Qed.
End lemma_8_noise.
Check lemma_8_noise.lemma_8_noise.

(* lemma-8-sign | Lemma 8, proof | Noise under τ/2 cannot turn the answer on a gap of τ *)
Module lemma_8_sign.
Theorem lemma_8_sign : forall Z difference gap : R,
  difference >= gap -> Rabs Z < gap / 2 ->
  difference / 2 + Z > 0.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.lemma_8_sign.accepted. Qed.
End lemma_8_sign.
Check lemma_8_sign.lemma_8_sign.

(* tau-monotone | Theorem 9, proof: bounding Pr[E3] | τ is non-decreasing in K, so τ of |Y| serves for a subset *)
Module tau_monotone.
Theorem tau_monotone : forall beta rho x y : R,
  1 <= x <= y -> 0 < beta < 1 / 2 -> rho > 0 ->
  tau_K x rho beta <= tau_K y rho beta /\
  tau_K_defined x rho beta /\ tau_K_defined y rho beta.
Proof. exact Verify.Certificates.lemmas_4_and_8_1.tau_monotone.accepted. Qed.
End tau_monotone.
Check tau_monotone.tau_monotone.

(* theorem-5-comparison | Theorem 5, proof: first paragraph | The last query loses at most 2|Z| *)
Module theorem_5_comparison.
Theorem theorem_5_comparison : forall Z loss_1 loss_2 : R,
  (loss_1 - loss_2) / 2 + Z <= 0 ->
  loss_1 - Rmin loss_1 loss_2 <= 2 * Rabs Z.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_comparison.accepted. Qed.
End theorem_5_comparison.
Check theorem_5_comparison.theorem_5_comparison.

Definition comparison_mean (rho : R) : R :=
  2 * sqrt (3 / (PI * rho)).
Definition comparison_mean_defined (rho : R) : Prop :=
  PI * rho <> 0 /\ 0 <= 3 / (PI * rho).

(* theorem-5-noise | Theorem 5, proof: first display | The mean of 2|Z|, for Z of variance 3/(2ρ) *)
Module theorem_5_noise.
Theorem theorem_5_noise : forall rho : R,
  rho > 0 ->
  2 * sqrt (2 / PI) * sqrt (3 / (2 * rho)) = comparison_mean rho /\
  PI <> 0 /\ 0 <= 2 / PI /\ 2 * rho <> 0 /\ 0 <= 3 / (2 * rho) /\ comparison_mean_defined rho.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_noise.accepted. Qed.
End theorem_5_noise.
Check theorem_5_noise.theorem_5_noise.

(* theorem-5-mixture | Theorem 5, proof: equations (7) and (8) | Falling back on BinTree adds at most β times its expected error *)
Module theorem_5_mixture.
Theorem theorem_5_mixture : forall beta error fallback optimum p : R,
  0 <= p <= beta -> error >= 0 -> fallback >= 0 ->
  (optimum + error) * (1 - p) + (optimum + fallback) * p <= optimum + error + fallback * beta.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_mixture.accepted. Qed.
End theorem_5_mixture.
Check theorem_5_mixture.theorem_5_mixture.

(* theorem-5-beta | Algorithm 3, repaired | β = 1/K is in Theorem 9's range from K = 1001 on *)
Module theorem_5_beta.
Theorem theorem_5_beta : forall K : R,
  K >= 1001 ->
  0 < 1 / K < 0.001 /\
  K <> 0.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_beta.accepted. Qed.
End theorem_5_beta.
Check theorem_5_beta.theorem_5_beta.

(* erratum-theorem-5-beta | Algorithm 3, as printed | β = 1/K is outside Theorem 9's range for small K *)
Module erratum_theorem_5_beta.
Theorem erratum_theorem_5_beta_refuted : ~ (forall K : R,
  is_integer K -> K >= 1 ->
  0 < 1 / K < 0.001 /\
  K <> 0).
Proof. exact Verify.Certificates.theorem_5_1.erratum_theorem_5_beta.accepted. Qed.
End erratum_theorem_5_beta.
Check erratum_theorem_5_beta.erratum_theorem_5_beta_refuted.

(* theorem-5-absorbed | Theorem 5, proof: equation (9) | K^1.5·β is absorbed *)
Module theorem_5_absorbed.
Theorem theorem_5_absorbed : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  tree_mean K (rho / 3) * (1 / K) <= K / sqrt rho /\
  tree_mean_defined K (rho / 3) /\ K <> 0 /\ 0 <= rho /\ sqrt rho <> 0.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_absorbed.accepted. Qed.
End theorem_5_absorbed.
Check theorem_5_absorbed.theorem_5_absorbed.

(* theorem-5-gamma | Theorem 5, proof: equation (9) | γ at β = 1/K is at most 28000·K·(log K)^11/√ρ *)
Module theorem_5_gamma.
Theorem theorem_5_gamma : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K K (rho / 3) (1 / K) <= 28000 * K * (log2 K) ^ 11 / sqrt rho /\
  K <> 0 /\ gamma_K_defined K (rho / 3) (1 / K) /\ 0 < K /\ 0 <= rho /\ sqrt rho <> 0.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_gamma.accepted. Qed.
End theorem_5_gamma.
Check theorem_5_gamma.theorem_5_gamma.

Definition combined_error (K rho : R) : R :=
  10000 * K * (1 + log2 K) ^ 11 / sqrt rho.
Definition combined_error_defined (K rho : R) : Prop :=
  0 < K /\ 0 <= rho /\ sqrt rho <> 0.

(* theorem-5-large-K | Theorem 5, proof: conclusion | The three terms of the expected error meet the explicit bound *)
Module theorem_5_large_k.
Theorem theorem_5_large_k : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= combined_error K rho /\
  K <> 0 /\ gamma_K_defined K (rho / 3) (1 / K) /\ tree_mean_defined K (rho / 3) /\
  comparison_mean_defined rho /\ combined_error_defined K rho.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_large_k.accepted. Qed.
End theorem_5_large_k.
Check theorem_5_large_k.theorem_5_large_k.

(* theorem-5-small-K | Theorem 5, proof, repaired | Up to K = 1000, BinTree's output alone meets the explicit bound *)
Module theorem_5_small_k.
Theorem theorem_5_small_k : forall K rho : R,
  1 <= K <= 1000 -> rho > 0 ->
  tree_mean K (rho / 3) + comparison_mean rho <= combined_error K rho /\
  tree_mean_defined K (rho / 3) /\ comparison_mean_defined rho /\ combined_error_defined K rho.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_small_k.accepted. Qed.
End theorem_5_small_k.
Check theorem_5_small_k.theorem_5_small_k.

(* theorem-5-big-o | Theorem 5 | The explicit bound is O(K·(log K)^11/√ρ), as Theorem 5 writes it *)
Module theorem_5_big_o.
Theorem theorem_5_big_o : exists C : R, 0 < C /\
  (forall K rho : R,
  K >= 2 -> rho > 0 ->
  Rabs (combined_error K rho) <= C * Rabs (K * (log2 K) ^ 11 / sqrt rho) /\
  combined_error_defined K rho /\ 0 < K /\ 0 <= rho /\ sqrt rho <> 0) /\
  exists K rho : R, K >= 2 /\ rho > 0.
Proof. exact Verify.Certificates.theorem_5_1.theorem_5_big_o.accepted. Qed.
End theorem_5_big_o.
Check theorem_5_big_o.theorem_5_big_o.

(* sensitivity-min | Algorithm 1: the query | A minimum of sensitivity-1 values has sensitivity 1 *)
Module sensitivity_min.
Theorem sensitivity_min : forall a1 a2 b1 b2 : R,
  Rabs (a1 - a2) <= 1 -> Rabs (b1 - b2) <= 1 ->
  Rabs (Rmin a1 b1 - Rmin a2 b2) <= 1.
Proof. exact Verify.Certificates.model_1.sensitivity_min.accepted. Qed.
End sensitivity_min.
Check sensitivity_min.sensitivity_min.

(* sensitivity-max | Algorithm 2: the second least loss is a minimum of maxima of pairs | A maximum of sensitivity-1 values has sensitivity 1 *)
Module sensitivity_max.
Theorem sensitivity_max : forall a1 a2 b1 b2 : R,
  Rabs (a1 - a2) <= 1 -> Rabs (b1 - b2) <= 1 ->
  Rabs (Rmax a1 b1 - Rmax a2 b2) <= 1.
Proof. exact Verify.Certificates.model_1.sensitivity_max.accepted. Qed.
End sensitivity_max.
Check sensitivity_max.sensitivity_max.

(* sensitivity-query | Algorithms 1 and 3: the query | Half a difference of sensitivity-1 values has sensitivity 1 *)
Module sensitivity_query.
Theorem sensitivity_query : forall a1 a2 b1 b2 : R,
  Rabs (a1 - a2) <= 1 -> Rabs (b1 - b2) <= 1 ->
  Rabs ((a1 - b1) / 2 - (a2 - b2) / 2) <= 1.
Proof. exact Verify.Certificates.model_1.sensitivity_query.accepted. Qed.
End sensitivity_query.
Check sensitivity_query.sensitivity_query.

(* sensitivity-derived-loss | Algorithm 2: the derived loss | The derived loss has sensitivity 1 *)
Module sensitivity_derived_loss.
Theorem sensitivity_derived_loss : forall c least1 least2 optimum1 optimum2 second1 second2 : R,
  Rabs (least1 - least2) <= 1 -> Rabs (second1 - second2) <= 1 ->
  Rabs (optimum1 - optimum2) <= 1 ->
  Rabs (Rmax (least1 - optimum1 - c) (least1 - second1) / 2 - Rmax (least2 - optimum2 - c) (least2 - second2) / 2) <= 1.
Proof. exact Verify.Certificates.model_1.sensitivity_derived_loss.accepted. Qed.
End sensitivity_derived_loss.
Check sensitivity_derived_loss.sensitivity_derived_loss.

(* lemma-14-repeats | Lemma 14, proof | Each query is repeated at least once, and under M·ρ_i/ρ + 1 times *)
Module lemma_14_repeats.
Theorem lemma_14_repeats : forall M rho rho_i : R,
  M >= 1 -> 0 < rho_i <= rho ->
  1 <= ceil (2 * M * rho_i / (2 * rho)) < M * rho_i / rho + 1 /\
  2 * rho <> 0 /\ rho <> 0.
Proof. exact Verify.Certificates.model_1.lemma_14_repeats.accepted. Qed.
End lemma_14_repeats.
Check lemma_14_repeats.lemma_14_repeats.

(* lemma-14-rounds | Lemma 14, proof | Those bounds sum to at most 2M *)
Module lemma_14_rounds.
Theorem lemma_14_rounds : forall M rho rounds spent : R,
  0 <= rounds <= M -> 0 <= spent <= rho -> rho > 0 ->
  M * spent / rho + rounds <= 2 * M /\
  rho <> 0.
Proof. exact Verify.Certificates.model_1.lemma_14_rounds.accepted. Qed.
End lemma_14_rounds.
Check lemma_14_rounds.lemma_14_rounds.

(* lemma-14-added-variance | Lemma 14, proof | The added variance is not negative *)
Module lemma_14_added_variance.
Theorem lemma_14_added_variance : forall M rho rho_i : R,
  M >= 1 -> 0 < rho_i <= rho ->
  1 / (2 * rho_i) - 2 * M / (2 * 2 * rho * ceil (2 * M * rho_i / (2 * rho))) >= 0 /\
  2 * rho_i <> 0 /\ 2 * rho <> 0 /\ 2 * 2 * rho * ceil (2 * M * rho_i / (2 * rho)) <> 0.
Proof. exact Verify.Certificates.model_1.lemma_14_added_variance.accepted. Qed.
End lemma_14_added_variance.
Check lemma_14_added_variance.lemma_14_added_variance.

(* lemma-14-total-variance | Lemma 14, proof | The mean's variance and the added variance sum to 1/(2ρ_i) *)
Module lemma_14_total_variance.
Theorem lemma_14_total_variance : forall M m rho rho_i : R,
  M >= 1 -> 0 < rho_i <= rho -> m >= 1 ->
  m * (2 * M / (2 * 2 * rho)) / m ^ 2 + (1 / (2 * rho_i) - 2 * M / (2 * 2 * rho * m)) = 1 / (2 * rho_i) /\
  2 * 2 * rho <> 0 /\ m ^ 2 <> 0 /\ 2 * rho_i <> 0 /\ 2 * 2 * rho * m <> 0.
Proof. exact Verify.Certificates.model_1.lemma_14_total_variance.accepted. Qed.
End lemma_14_total_variance.
Check lemma_14_total_variance.lemma_14_total_variance.

(* paper-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module paper_base_case.
Theorem paper_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.obligations_1.paper_base_case.accepted. Qed.
End paper_base_case.
Check paper_base_case.paper_base_case.

(* paper-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module paper_small_beta.
Theorem paper_small_beta : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.obligations_1.paper_small_beta.accepted. Qed.
End paper_small_beta.
Check paper_small_beta.paper_small_beta.

(* paper-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module paper_shrinks.
Theorem paper_shrinks : forall K : R,
  is_integer K -> K >= 1001 ->
  2 <= T K <= power 2 (K - 1) /\
  T_defined K.
Proof. exact Verify.Certificates.obligations_1.paper_shrinks.accepted. Qed.
End paper_shrinks.
Check paper_shrinks.paper_shrinks.

(* paper-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module paper_xi_positive.
Theorem paper_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  xi K rho beta > 0 /\
  xi_defined K rho beta.
Proof. exact Verify.Certificates.obligations_1.paper_xi_positive.accepted. Qed.
End paper_xi_positive.
Check paper_xi_positive.paper_xi_positive.

(* paper-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module paper_lemma_12_k_star.
Theorem paper_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 1001 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_1.paper_lemma_12_k_star.accepted. Qed.
End paper_lemma_12_k_star.
Check paper_lemma_12_k_star.paper_lemma_12_k_star.

(* paper-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module paper_lemma_12_case_ii.
Theorem paper_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 1001 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_1.paper_lemma_12_case_ii.accepted. Qed.
End paper_lemma_12_case_ii.
Check paper_lemma_12_case_ii.paper_lemma_12_case_ii.

(* paper-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module paper_lemma_12_case_i.
Theorem paper_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 1001 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_1.paper_lemma_12_case_i.accepted. Qed.
End paper_lemma_12_case_i.
Check paper_lemma_12_case_i.paper_lemma_12_case_i.

(* paper-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module paper_first_event.
Theorem paper_first_event : forall K beta : R,
  is_integer K -> K >= 1001 -> power 2 (- K) < beta < 0.001 ->
  exp (- T K / power 2 (2 * sqrt K)) <= beta / 10 /\
  T_defined K /\ 0 <= K /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_1.paper_first_event.accepted. Qed.
End paper_first_event.
Check paper_first_event.paper_first_event.

(* paper-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module paper_lemma_11.
Theorem paper_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi K rho beta - 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) >= tau_K K (rho / 5) (beta / 10) /\
  0 <= K /\ xi_defined K rho beta /\ T_defined K /\
  gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\ tau_K_defined K (rho / 5) (beta / 10).
Proof. exact Verify.Certificates.obligations_1.paper_lemma_11.accepted. Qed.
End paper_lemma_11.
Check paper_lemma_11.paper_lemma_11.

(* paper-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module paper_lemma_10.
Theorem paper_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi K rho beta + 2 * gamma (T K) (4 * rho / 5) (4 * beta / 5) <= gamma_K K rho beta /\
  xi_defined K rho beta /\ T_defined K /\ gamma_defined (T K) (4 * rho / 5) (4 * beta / 5) /\
  gamma_K_defined K rho beta.
Proof. exact Verify.Certificates.obligations_1.paper_lemma_10.accepted. Qed.
End paper_lemma_10.
Check paper_lemma_10.paper_lemma_10.

(* paper-theorem-5-large-K | Theorem 5, proof: conclusion | The three terms of the expected error meet the explicit bound *)
Module paper_theorem_5_large_k.
Theorem paper_theorem_5_large_k : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= combined_error K rho /\
  K <> 0 /\ gamma_K_defined K (rho / 3) (1 / K) /\ tree_mean_defined K (rho / 3) /\
  comparison_mean_defined rho /\ combined_error_defined K rho.
Proof. exact Verify.Certificates.theorem_5_1.paper_theorem_5_large_k.accepted. Qed.
End paper_theorem_5_large_k.
Check paper_theorem_5_large_k.paper_theorem_5_large_k.

(* paper-theorem-5-small-K | Theorem 5, proof, repaired | Up to K = 1000, BinTree's output alone meets the explicit bound *)
Module paper_theorem_5_small_k.
Theorem paper_theorem_5_small_k : forall K rho : R,
  1 <= K <= 1000 -> rho > 0 ->
  tree_mean K (rho / 3) + comparison_mean rho <= combined_error K rho /\
  tree_mean_defined K (rho / 3) /\ comparison_mean_defined rho /\ combined_error_defined K rho.
Proof. exact Verify.Certificates.theorem_5_1.paper_theorem_5_small_k.accepted. Qed.
End paper_theorem_5_small_k.
Check paper_theorem_5_small_k.paper_theorem_5_small_k.

(* paper-not-yet | Theorem 9 beside its base case, at β = 0.001 | γ is no better than BinTree's bound up to this K *)
Module paper_not_yet.
Theorem paper_not_yet : forall K rho : R,
  1 <= K <= 2.157 * 10 ^ 53 -> rho > 0 ->
  gamma_K K rho 0.001 >= tree_error K rho 0.001 /\
  gamma_K_defined K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.paper_not_yet.accepted. Qed.
End paper_not_yet.
Check paper_not_yet.paper_not_yet.

(* paper-pays | Theorem 9 beside its base case, at β = 0.001 | γ beats BinTree's bound from this K on *)
Module paper_pays.
Theorem paper_pays : forall K rho : R,
  K >= 2.158 * 10 ^ 53 -> rho > 0 ->
  gamma_K K rho 0.001 < tree_error K rho 0.001 /\
  gamma_K_defined K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.paper_pays.accepted. Qed.
End paper_pays.
Check paper_pays.paper_pays.

Definition xi'2 (K rho beta : R) : R :=
  1000 / sqrt rho * (1 + log2 K) ^ 7 * log2 (1000 * (K + 1) / beta).
Definition xi_defined'2 (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ beta <> 0 /\ 0 < 1000 * (K + 1) / beta.
Definition gamma_K'2 (K rho beta : R) : R :=
  2 * K * xi'2 K rho beta.
Definition gamma_K_defined'2 (K rho beta : R) : Prop :=
  xi_defined'2 K rho beta.

(* exponent-7-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module exponent_7_base_case.
Theorem exponent_7_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 1000 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'2 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'2 K rho beta.
Proof. exact Verify.Certificates.obligations_1.exponent_7_base_case.accepted. Qed.
End exponent_7_base_case.
Check exponent_7_base_case.exponent_7_base_case.

(* exponent-7-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module exponent_7_small_beta.
Theorem exponent_7_small_beta : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'2 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'2 K rho beta.
Proof. exact Verify.Certificates.obligations_1.exponent_7_small_beta.accepted. Qed.
End exponent_7_small_beta.
Check exponent_7_small_beta.exponent_7_small_beta.

(* exponent-7-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module exponent_7_shrinks.
Theorem exponent_7_shrinks : forall K : R,
  is_integer K -> K >= 1001 ->
  2 <= T K <= power 2 (K - 1) /\
  T_defined K.
Proof. exact Verify.Certificates.obligations_1.exponent_7_shrinks.accepted. Qed.
End exponent_7_shrinks.
Check exponent_7_shrinks.exponent_7_shrinks.

(* exponent-7-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module exponent_7_xi_positive.
Theorem exponent_7_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  xi'2 K rho beta > 0 /\
  xi_defined'2 K rho beta.
Proof. exact Verify.Certificates.obligations_2.exponent_7_xi_positive.accepted. Qed.
End exponent_7_xi_positive.
Check exponent_7_xi_positive.exponent_7_xi_positive.

(* exponent-7-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module exponent_7_lemma_12_k_star.
Theorem exponent_7_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 1001 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_2.exponent_7_lemma_12_k_star.accepted. Qed.
End exponent_7_lemma_12_k_star.
Check exponent_7_lemma_12_k_star.exponent_7_lemma_12_k_star.

(* exponent-7-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module exponent_7_lemma_12_case_ii.
Theorem exponent_7_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 1001 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_7_lemma_12_case_ii.accepted. Qed.
End exponent_7_lemma_12_case_ii.
Check exponent_7_lemma_12_case_ii.exponent_7_lemma_12_case_ii.

(* exponent-7-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module exponent_7_lemma_12_case_i.
Theorem exponent_7_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 1001 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_7_lemma_12_case_i.accepted. Qed.
End exponent_7_lemma_12_case_i.
Check exponent_7_lemma_12_case_i.exponent_7_lemma_12_case_i.

(* exponent-7-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module exponent_7_first_event.
Theorem exponent_7_first_event : forall K beta : R,
  is_integer K -> K >= 1001 -> power 2 (- K) < beta < 0.001 ->
  exp (- T K / power 2 (2 * sqrt K)) <= beta / 10 /\
  T_defined K /\ 0 <= K /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_7_first_event.accepted. Qed.
End exponent_7_first_event.
Check exponent_7_first_event.exponent_7_first_event.

Definition gamma'2 (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi'2 (ceil (log2 m)) rho beta.
Definition gamma_defined'2 (m rho beta : R) : Prop :=
  0 < m /\ xi_defined'2 (ceil (log2 m)) rho beta.

(* exponent-7-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module exponent_7_lemma_11.
Theorem exponent_7_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi'2 K rho beta - 2 * gamma'2 (T K) (4 * rho / 5) (4 * beta / 5) >= tau_K K (rho / 5) (beta / 10) /\
  0 <= K /\ xi_defined'2 K rho beta /\ T_defined K /\
  gamma_defined'2 (T K) (4 * rho / 5) (4 * beta / 5) /\ tau_K_defined K (rho / 5) (beta / 10).
Proof. exact Verify.Certificates.obligations_2.exponent_7_lemma_11.accepted. Qed.
End exponent_7_lemma_11.
Check exponent_7_lemma_11.exponent_7_lemma_11.

(* exponent-7-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module exponent_7_lemma_10.
Theorem exponent_7_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 1001 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi'2 K rho beta + 2 * gamma'2 (T K) (4 * rho / 5) (4 * beta / 5) <= gamma_K'2 K rho beta /\
  xi_defined'2 K rho beta /\ T_defined K /\ gamma_defined'2 (T K) (4 * rho / 5) (4 * beta / 5) /\
  gamma_K_defined'2 K rho beta.
Proof. exact Verify.Certificates.obligations_2.exponent_7_lemma_10.accepted. Qed.
End exponent_7_lemma_10.
Check exponent_7_lemma_10.exponent_7_lemma_10.

Definition combined_error'2 (K rho : R) : R :=
  10000 * K * (1 + log2 K) ^ 8 / sqrt rho.
Definition combined_error_defined'2 (K rho : R) : Prop :=
  0 < K /\ 0 <= rho /\ sqrt rho <> 0.

(* exponent-7-theorem-5-large-K | Theorem 5, proof: conclusion | The three terms of the expected error meet the explicit bound *)
Module exponent_7_theorem_5_large_k.
Theorem exponent_7_theorem_5_large_k : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K'2 K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= combined_error'2 K rho /\
  K <> 0 /\ gamma_K_defined'2 K (rho / 3) (1 / K) /\ tree_mean_defined K (rho / 3) /\
  comparison_mean_defined rho /\ combined_error_defined'2 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_7_theorem_5_large_k.accepted. Qed.
End exponent_7_theorem_5_large_k.
Check exponent_7_theorem_5_large_k.exponent_7_theorem_5_large_k.

(* exponent-7-theorem-5-small-K | Theorem 5, proof, repaired | Up to K = 1000, BinTree's output alone meets the explicit bound *)
Module exponent_7_theorem_5_small_k.
Theorem exponent_7_theorem_5_small_k : forall K rho : R,
  1 <= K <= 1000 -> rho > 0 ->
  tree_mean K (rho / 3) + comparison_mean rho <= combined_error'2 K rho /\
  tree_mean_defined K (rho / 3) /\ comparison_mean_defined rho /\
  combined_error_defined'2 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_7_theorem_5_small_k.accepted. Qed.
End exponent_7_theorem_5_small_k.
Check exponent_7_theorem_5_small_k.exponent_7_theorem_5_small_k.

(* exponent-7-not-yet | Theorem 9 beside its base case, at β = 0.001 | γ is no better than BinTree's bound up to this K *)
Module exponent_7_not_yet.
Theorem exponent_7_not_yet : forall K rho : R,
  1 <= K <= 3.898 * 10 ^ 37 -> rho > 0 ->
  gamma_K'2 K rho 0.001 >= tree_error K rho 0.001 /\
  gamma_K_defined'2 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_7_not_yet.accepted. Qed.
End exponent_7_not_yet.
Check exponent_7_not_yet.exponent_7_not_yet.

(* exponent-7-pays | Theorem 9 beside its base case, at β = 0.001 | γ beats BinTree's bound from this K on *)
Module exponent_7_pays.
Theorem exponent_7_pays : forall K rho : R,
  K >= 3.899 * 10 ^ 37 -> rho > 0 ->
  gamma_K'2 K rho 0.001 < tree_error K rho 0.001 /\
  gamma_K_defined'2 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_7_pays.accepted. Qed.
End exponent_7_pays.
Check exponent_7_pays.exponent_7_pays.

Definition xi'3 (K rho beta : R) : R :=
  100000 / sqrt rho * (1 + log2 K) ^ 4 * log2 (1000 * (K + 1) / beta).
Definition xi_defined'3 (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ beta <> 0 /\ 0 < 1000 * (K + 1) / beta.
Definition gamma_K'3 (K rho beta : R) : R :=
  2 * K * xi'3 K rho beta.
Definition gamma_K_defined'3 (K rho beta : R) : Prop :=
  xi_defined'3 K rho beta.

(* exponent-4-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module exponent_4_base_case.
Theorem exponent_4_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 2 ^ 92 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'3 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'3 K rho beta.
Proof. exact Verify.Certificates.obligations_2.exponent_4_base_case.accepted. Qed.
End exponent_4_base_case.
Check exponent_4_base_case.exponent_4_base_case.

(* exponent-4-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module exponent_4_small_beta.
Theorem exponent_4_small_beta : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 92 + 1 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'3 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'3 K rho beta.
Proof. exact Verify.Certificates.obligations_2.exponent_4_small_beta.accepted. Qed.
End exponent_4_small_beta.
Check exponent_4_small_beta.exponent_4_small_beta.

(* exponent-4-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module exponent_4_shrinks.
Theorem exponent_4_shrinks : forall K : R,
  is_integer K -> K >= 2 ^ 92 + 1 ->
  2 <= T K <= power 2 (K - 1) /\
  T_defined K.
Proof. exact Verify.Certificates.obligations_2.exponent_4_shrinks.accepted. Qed.
End exponent_4_shrinks.
Check exponent_4_shrinks.exponent_4_shrinks.

(* exponent-4-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module exponent_4_xi_positive.
Theorem exponent_4_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 92 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  xi'3 K rho beta > 0 /\
  xi_defined'3 K rho beta.
Proof. exact Verify.Certificates.obligations_2.exponent_4_xi_positive.accepted. Qed.
End exponent_4_xi_positive.
Check exponent_4_xi_positive.exponent_4_xi_positive.

(* exponent-4-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module exponent_4_lemma_12_k_star.
Theorem exponent_4_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 2 ^ 92 + 1 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_2.exponent_4_lemma_12_k_star.accepted. Qed.
End exponent_4_lemma_12_k_star.
Check exponent_4_lemma_12_k_star.exponent_4_lemma_12_k_star.

(* exponent-4-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module exponent_4_lemma_12_case_ii.
Theorem exponent_4_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 2 ^ 92 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_4_lemma_12_case_ii.accepted. Qed.
End exponent_4_lemma_12_case_ii.
Check exponent_4_lemma_12_case_ii.exponent_4_lemma_12_case_ii.

(* exponent-4-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module exponent_4_lemma_12_case_i.
Theorem exponent_4_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 2 ^ 92 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (2 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_4_lemma_12_case_i.accepted. Qed.
End exponent_4_lemma_12_case_i.
Check exponent_4_lemma_12_case_i.exponent_4_lemma_12_case_i.

(* exponent-4-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module exponent_4_first_event.
Theorem exponent_4_first_event : forall K beta : R,
  is_integer K -> K >= 2 ^ 92 + 1 -> power 2 (- K) < beta < 0.001 ->
  exp (- T K / power 2 (2 * sqrt K)) <= beta / 10 /\
  T_defined K /\ 0 <= K /\ power 2 (2 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_2.exponent_4_first_event.accepted. Qed.
End exponent_4_first_event.
Check exponent_4_first_event.exponent_4_first_event.

Definition gamma'3 (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi'3 (ceil (log2 m)) rho beta.
Definition gamma_defined'3 (m rho beta : R) : Prop :=
  0 < m /\ xi_defined'3 (ceil (log2 m)) rho beta.

(* exponent-4-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module exponent_4_lemma_11.
Theorem exponent_4_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 92 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi'3 K rho beta - 2 * gamma'3 (T K) (4 * rho / 5) (4 * beta / 5) >= tau_K K (rho / 5) (beta / 10) /\
  0 <= K /\ xi_defined'3 K rho beta /\ T_defined K /\
  gamma_defined'3 (T K) (4 * rho / 5) (4 * beta / 5) /\ tau_K_defined K (rho / 5) (beta / 10).
Proof. exact Verify.Certificates.obligations_3.exponent_4_lemma_11.accepted. Qed.
End exponent_4_lemma_11.
Check exponent_4_lemma_11.exponent_4_lemma_11.

(* exponent-4-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module exponent_4_lemma_10.
Theorem exponent_4_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 92 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi'3 K rho beta + 2 * gamma'3 (T K) (4 * rho / 5) (4 * beta / 5) <= gamma_K'3 K rho beta /\
  xi_defined'3 K rho beta /\ T_defined K /\ gamma_defined'3 (T K) (4 * rho / 5) (4 * beta / 5) /\
  gamma_K_defined'3 K rho beta.
Proof. exact Verify.Certificates.obligations_3.exponent_4_lemma_10.accepted. Qed.
End exponent_4_lemma_10.
Check exponent_4_lemma_10.exponent_4_lemma_10.

Definition combined_error'3 (K rho : R) : R :=
  10 ^ 6 * K * (1 + log2 K) ^ 5 / sqrt rho.
Definition combined_error_defined'3 (K rho : R) : Prop :=
  0 < K /\ 0 <= rho /\ sqrt rho <> 0.

(* exponent-4-theorem-5-large-K | Theorem 5, proof: conclusion | The three terms of the expected error meet the explicit bound *)
Module exponent_4_theorem_5_large_k.
Theorem exponent_4_theorem_5_large_k : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K'3 K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= combined_error'3 K rho /\
  K <> 0 /\ gamma_K_defined'3 K (rho / 3) (1 / K) /\ tree_mean_defined K (rho / 3) /\
  comparison_mean_defined rho /\ combined_error_defined'3 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_4_theorem_5_large_k.accepted. Qed.
End exponent_4_theorem_5_large_k.
Check exponent_4_theorem_5_large_k.exponent_4_theorem_5_large_k.

(* exponent-4-theorem-5-small-K | Theorem 5, proof, repaired | Up to K = 1000, BinTree's output alone meets the explicit bound *)
Module exponent_4_theorem_5_small_k.
Theorem exponent_4_theorem_5_small_k : forall K rho : R,
  1 <= K <= 1000 -> rho > 0 ->
  tree_mean K (rho / 3) + comparison_mean rho <= combined_error'3 K rho /\
  tree_mean_defined K (rho / 3) /\ comparison_mean_defined rho /\
  combined_error_defined'3 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_4_theorem_5_small_k.accepted. Qed.
End exponent_4_theorem_5_small_k.
Check exponent_4_theorem_5_small_k.exponent_4_theorem_5_small_k.

(* exponent-4-not-yet | Theorem 9 beside its base case, at β = 0.001 | γ is no better than BinTree's bound up to this K *)
Module exponent_4_not_yet.
Theorem exponent_4_not_yet : forall K rho : R,
  1 <= K <= 7.238 * 10 ^ 27 -> rho > 0 ->
  gamma_K'3 K rho 0.001 >= tree_error K rho 0.001 /\
  gamma_K_defined'3 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_4_not_yet.accepted. Qed.
End exponent_4_not_yet.
Check exponent_4_not_yet.exponent_4_not_yet.

(* exponent-4-pays | Theorem 9 beside its base case, at β = 0.001 | γ beats BinTree's bound from this K on *)
Module exponent_4_pays.
Theorem exponent_4_pays : forall K rho : R,
  K >= 7.239 * 10 ^ 27 -> rho > 0 ->
  gamma_K'3 K rho 0.001 < tree_error K rho 0.001 /\
  gamma_K_defined'3 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_4_pays.accepted. Qed.
End exponent_4_pays.
Check exponent_4_pays.exponent_4_pays.

Definition xi'4 (K rho beta : R) : R :=
  10 ^ 22 / sqrt rho * power (1 + log2 K) 2.1 * log2 (1000 * (K + 1) / beta).
Definition xi_defined'4 (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ 0 <= 1 + log2 K /\ beta <> 0 /\
  0 < 1000 * (K + 1) / beta.
Definition gamma_K'4 (K rho beta : R) : R :=
  2 * K * xi'4 K rho beta.
Definition gamma_K_defined'4 (K rho beta : R) : Prop :=
  xi_defined'4 K rho beta.

(* exponent-2.1-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module exponent_2_1_base_case.
Theorem exponent_2_1_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 2 ^ 170 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'4 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'4 K rho beta.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_base_case.accepted. Qed.
End exponent_2_1_base_case.
Check exponent_2_1_base_case.exponent_2_1_base_case.

(* exponent-2.1-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module exponent_2_1_small_beta.
Theorem exponent_2_1_small_beta : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 170 + 1 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'4 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'4 K rho beta.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_small_beta.accepted. Qed.
End exponent_2_1_small_beta.
Check exponent_2_1_small_beta.exponent_2_1_small_beta.

Definition T'2 (K : R) : R :=
  ceil (power 2 (1.03 * sqrt K - 1)).
Definition T_defined'2 (K : R) : Prop :=
  0 <= K.

(* exponent-2.1-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module exponent_2_1_shrinks.
Theorem exponent_2_1_shrinks : forall K : R,
  is_integer K -> K >= 2 ^ 170 + 1 ->
  2 <= T'2 K <= power 2 (K - 1) /\
  T_defined'2 K.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_shrinks.accepted. Qed.
End exponent_2_1_shrinks.
Check exponent_2_1_shrinks.exponent_2_1_shrinks.

(* exponent-2.1-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module exponent_2_1_xi_positive.
Theorem exponent_2_1_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 170 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  xi'4 K rho beta > 0 /\
  xi_defined'4 K rho beta.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_xi_positive.accepted. Qed.
End exponent_2_1_xi_positive.
Check exponent_2_1_xi_positive.exponent_2_1_xi_positive.

(* exponent-2.1-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module exponent_2_1_lemma_12_k_star.
Theorem exponent_2_1_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 2 ^ 170 + 1 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_lemma_12_k_star.accepted. Qed.
End exponent_2_1_lemma_12_k_star.
Check exponent_2_1_lemma_12_k_star.exponent_2_1_lemma_12_k_star.

(* exponent-2.1-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module exponent_2_1_lemma_12_case_ii.
Theorem exponent_2_1_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 2 ^ 170 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (1.01 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_lemma_12_case_ii.accepted. Qed.
End exponent_2_1_lemma_12_case_ii.
Check exponent_2_1_lemma_12_case_ii.exponent_2_1_lemma_12_case_ii.

(* exponent-2.1-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module exponent_2_1_lemma_12_case_i.
Theorem exponent_2_1_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 2 ^ 170 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (1.01 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_lemma_12_case_i.accepted. Qed.
End exponent_2_1_lemma_12_case_i.
Check exponent_2_1_lemma_12_case_i.exponent_2_1_lemma_12_case_i.

(* exponent-2.1-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module exponent_2_1_first_event.
Theorem exponent_2_1_first_event : forall K beta : R,
  is_integer K -> K >= 2 ^ 170 + 1 -> power 2 (- K) < beta < 0.001 ->
  exp (- T'2 K / power 2 (1.01 * sqrt K)) <= beta / 10 /\
  T_defined'2 K /\ 0 <= K /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_first_event.accepted. Qed.
End exponent_2_1_first_event.
Check exponent_2_1_first_event.exponent_2_1_first_event.

Definition gamma'4 (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi'4 (ceil (log2 m)) rho beta.
Definition gamma_defined'4 (m rho beta : R) : Prop :=
  0 < m /\ xi_defined'4 (ceil (log2 m)) rho beta.

(* exponent-2.1-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module exponent_2_1_lemma_11.
Theorem exponent_2_1_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 170 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi'4 K rho beta - 2 * gamma'4 (T'2 K) (0.95 * rho) (4 * beta / 5) >= tau_K K (0.05 * rho) (beta / 10) /\
  0 <= K /\ xi_defined'4 K rho beta /\ T_defined'2 K /\
  gamma_defined'4 (T'2 K) (0.95 * rho) (4 * beta / 5) /\
  tau_K_defined K (0.05 * rho) (beta / 10).
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_lemma_11.accepted. Qed.
End exponent_2_1_lemma_11.
Check exponent_2_1_lemma_11.exponent_2_1_lemma_11.

(* exponent-2.1-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module exponent_2_1_lemma_10.
Theorem exponent_2_1_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 170 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi'4 K rho beta + 2 * gamma'4 (T'2 K) (0.95 * rho) (4 * beta / 5) <= gamma_K'4 K rho beta /\
  xi_defined'4 K rho beta /\ T_defined'2 K /\
  gamma_defined'4 (T'2 K) (0.95 * rho) (4 * beta / 5) /\ gamma_K_defined'4 K rho beta.
Proof. exact Verify.Certificates.obligations_3.exponent_2_1_lemma_10.accepted. Qed.
End exponent_2_1_lemma_10.
Check exponent_2_1_lemma_10.exponent_2_1_lemma_10.

Definition combined_error'4 (K rho : R) : R :=
  10 ^ 23 * K * power (1 + log2 K) 3.1 / sqrt rho.
Definition combined_error_defined'4 (K rho : R) : Prop :=
  0 < K /\ 0 <= 1 + log2 K /\ 0 <= rho /\ sqrt rho <> 0.

(* exponent-2.1-theorem-5-large-K | Theorem 5, proof: conclusion | The three terms of the expected error meet the explicit bound *)
Module exponent_2_1_theorem_5_large_k.
Theorem exponent_2_1_theorem_5_large_k : forall K rho : R,
  K >= 1001 -> rho > 0 ->
  gamma_K'4 K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho <= combined_error'4 K rho /\
  K <> 0 /\ gamma_K_defined'4 K (rho / 3) (1 / K) /\ tree_mean_defined K (rho / 3) /\
  comparison_mean_defined rho /\ combined_error_defined'4 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_2_1_theorem_5_large_k.accepted. Qed.
End exponent_2_1_theorem_5_large_k.
Check exponent_2_1_theorem_5_large_k.exponent_2_1_theorem_5_large_k.

(* exponent-2.1-theorem-5-small-K | Theorem 5, proof, repaired | Up to K = 1000, BinTree's output alone meets the explicit bound *)
Module exponent_2_1_theorem_5_small_k.
Theorem exponent_2_1_theorem_5_small_k : forall K rho : R,
  1 <= K <= 1000 -> rho > 0 ->
  tree_mean K (rho / 3) + comparison_mean rho <= combined_error'4 K rho /\
  tree_mean_defined K (rho / 3) /\ comparison_mean_defined rho /\
  combined_error_defined'4 K rho.
Proof. exact Verify.Certificates.theorem_5_1.exponent_2_1_theorem_5_small_k.accepted. Qed.
End exponent_2_1_theorem_5_small_k.
Check exponent_2_1_theorem_5_small_k.exponent_2_1_theorem_5_small_k.

(* exponent-2.1-not-yet | Theorem 9 beside its base case, at β = 0.001 | γ is no better than BinTree's bound up to this K *)
Module exponent_2_1_not_yet.
Theorem exponent_2_1_not_yet : forall K rho : R,
  1 <= K <= 7.453 * 10 ^ 55 -> rho > 0 ->
  gamma_K'4 K rho 0.001 >= tree_error K rho 0.001 /\
  gamma_K_defined'4 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_2_1_not_yet.accepted. Qed.
End exponent_2_1_not_yet.
Check exponent_2_1_not_yet.exponent_2_1_not_yet.

(* exponent-2.1-pays | Theorem 9 beside its base case, at β = 0.001 | γ beats BinTree's bound from this K on *)
Module exponent_2_1_pays.
Theorem exponent_2_1_pays : forall K rho : R,
  K >= 7.454 * 10 ^ 55 -> rho > 0 ->
  gamma_K'4 K rho 0.001 < tree_error K rho 0.001 /\
  gamma_K_defined'4 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.exponent_2_1_pays.accepted. Qed.
End exponent_2_1_pays.
Check exponent_2_1_pays.exponent_2_1_pays.

Definition xi'5 (K rho beta : R) : R :=
  0.153 / sqrt rho * power (1 + log2 K) 2.36 * log2 (1000 * (K + 1) / beta).
Definition xi_defined'5 (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ 0 <= 1 + log2 K /\ beta <> 0 /\
  0 < 1000 * (K + 1) / beta.
Definition gamma_K'5 (K rho beta : R) : R :=
  2 * K * xi'5 K rho beta.
Definition gamma_K_defined'5 (K rho beta : R) : Prop :=
  xi_defined'5 K rho beta.

(* earliest-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module earliest_base_case.
Theorem earliest_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 2 ^ 20 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'5 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'5 K rho beta.
Proof. exact Verify.Certificates.obligations_4.earliest_base_case.accepted. Qed.
End earliest_base_case.
Check earliest_base_case.earliest_base_case.

(* earliest-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module earliest_small_beta.
Theorem earliest_small_beta : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 20 + 1 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'5 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'5 K rho beta.
Proof. exact Verify.Certificates.obligations_4.earliest_small_beta.accepted. Qed.
End earliest_small_beta.
Check earliest_small_beta.earliest_small_beta.

Definition T'3 (K : R) : R :=
  ceil (power 2 (1.09 * sqrt K - 1)).
Definition T_defined'3 (K : R) : Prop :=
  0 <= K.

(* earliest-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module earliest_shrinks.
Theorem earliest_shrinks : forall K : R,
  is_integer K -> K >= 2 ^ 20 + 1 ->
  2 <= T'3 K <= power 2 (K - 1) /\
  T_defined'3 K.
Proof. exact Verify.Certificates.obligations_4.earliest_shrinks.accepted. Qed.
End earliest_shrinks.
Check earliest_shrinks.earliest_shrinks.

(* earliest-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module earliest_xi_positive.
Theorem earliest_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 20 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  xi'5 K rho beta > 0 /\
  xi_defined'5 K rho beta.
Proof. exact Verify.Certificates.obligations_4.earliest_xi_positive.accepted. Qed.
End earliest_xi_positive.
Check earliest_xi_positive.earliest_xi_positive.

(* earliest-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module earliest_lemma_12_k_star.
Theorem earliest_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 2 ^ 20 + 1 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_4.earliest_lemma_12_k_star.accepted. Qed.
End earliest_lemma_12_k_star.
Check earliest_lemma_12_k_star.earliest_lemma_12_k_star.

(* earliest-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module earliest_lemma_12_case_ii.
Theorem earliest_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 2 ^ 20 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (1.05 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.05 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_4.earliest_lemma_12_case_ii.accepted. Qed.
End earliest_lemma_12_case_ii.
Check earliest_lemma_12_case_ii.earliest_lemma_12_case_ii.

(* earliest-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module earliest_lemma_12_case_i.
Theorem earliest_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 2 ^ 20 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (1.05 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.05 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_4.earliest_lemma_12_case_i.accepted. Qed.
End earliest_lemma_12_case_i.
Check earliest_lemma_12_case_i.earliest_lemma_12_case_i.

(* earliest-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module earliest_first_event.
Theorem earliest_first_event : forall K beta : R,
  is_integer K -> K >= 2 ^ 20 + 1 -> power 2 (- K) < beta < 0.001 ->
  exp (- T'3 K / power 2 (1.05 * sqrt K)) <= beta / 10 /\
  T_defined'3 K /\ 0 <= K /\ power 2 (1.05 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_4.earliest_first_event.accepted. Qed.
End earliest_first_event.
Check earliest_first_event.earliest_first_event.

Definition gamma'5 (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi'5 (ceil (log2 m)) rho beta.
Definition gamma_defined'5 (m rho beta : R) : Prop :=
  0 < m /\ xi_defined'5 (ceil (log2 m)) rho beta.

(* earliest-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module earliest_lemma_11.
Theorem earliest_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 20 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi'5 K rho beta - 2 * gamma'5 (T'3 K) (0.99 * rho) (4 * beta / 5) >= tau_K K (0.01 * rho) (beta / 10) /\
  0 <= K /\ xi_defined'5 K rho beta /\ T_defined'3 K /\
  gamma_defined'5 (T'3 K) (0.99 * rho) (4 * beta / 5) /\
  tau_K_defined K (0.01 * rho) (beta / 10).
Proof. exact Verify.Certificates.obligations_4.earliest_lemma_11.accepted. Qed.
End earliest_lemma_11.
Check earliest_lemma_11.earliest_lemma_11.

(* earliest-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module earliest_lemma_10.
Theorem earliest_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 20 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi'5 K rho beta + 2 * gamma'5 (T'3 K) (0.99 * rho) (4 * beta / 5) <= gamma_K'5 K rho beta /\
  xi_defined'5 K rho beta /\ T_defined'3 K /\
  gamma_defined'5 (T'3 K) (0.99 * rho) (4 * beta / 5) /\ gamma_K_defined'5 K rho beta.
Proof. exact Verify.Certificates.obligations_4.earliest_lemma_10.accepted. Qed.
End earliest_lemma_10.
Check earliest_lemma_10.earliest_lemma_10.

(* earliest-not-yet | Theorem 9 beside its base case, at β = 0.001 | γ is no better than BinTree's bound up to this K *)
Module earliest_not_yet.
Theorem earliest_not_yet : forall K rho : R,
  1 <= K <= 3136000 -> rho > 0 ->
  gamma_K'5 K rho 0.001 >= tree_error K rho 0.001 /\
  gamma_K_defined'5 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.earliest_not_yet.accepted. Qed.
End earliest_not_yet.
Check earliest_not_yet.earliest_not_yet.

(* earliest-pays | Theorem 9 beside its base case, at β = 0.001 | γ beats BinTree's bound from this K on *)
Module earliest_pays.
Theorem earliest_pays : forall K rho : R,
  K >= 3137000 -> rho > 0 ->
  gamma_K'5 K rho 0.001 < tree_error K rho 0.001 /\
  gamma_K_defined'5 K rho 0.001 /\ tree_error_defined K rho 0.001.
Proof. exact Verify.Certificates.crossover_1.earliest_pays.accepted. Qed.
End earliest_pays.
Check earliest_pays.earliest_pays.

Definition xi'6 (K rho beta : R) : R :=
  10 ^ 60 / sqrt rho * power (1 + log2 K) 2.1 * (100 + log2 (1 / beta)).
Definition xi_defined'6 (K rho beta : R) : Prop :=
  0 <= rho /\ sqrt rho <> 0 /\ 0 < K /\ 0 <= 1 + log2 K /\ beta <> 0 /\ 0 < 1 / beta.
Definition gamma_K'6 (K rho beta : R) : R :=
  2 * K * xi'6 K rho beta.
Definition gamma_K_defined'6 (K rho beta : R) : Prop :=
  xi_defined'6 K rho beta.

(* near-two-base-case | Theorem 9, proof: base case | BinTree's error is within γ up to the threshold *)
Module near_two_base_case.
Theorem near_two_base_case : forall K beta rho : R,
  is_integer K -> 1 <= K <= 2 ^ 220 -> 0 < beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'6 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'6 K rho beta.
Proof. exact Verify.Certificates.obligations_4.near_two_base_case.accepted. Qed.
End near_two_base_case.
Check near_two_base_case.near_two_base_case.

(* near-two-small-beta | Theorem 9, proof: inductive step, where Algorithm 2 calls BinTree | BinTree's error is within γ where β ≤ 2^(−K) *)
Module near_two_small_beta.
Theorem near_two_small_beta : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 220 + 1 -> 0 < beta <= power 2 (- K) -> beta < 0.001 -> rho > 0 ->
  tree_error K rho beta <= gamma_K'6 K rho beta /\
  tree_error_defined K rho beta /\ gamma_K_defined'6 K rho beta.
Proof. exact Verify.Certificates.obligations_4.near_two_small_beta.accepted. Qed.
End near_two_small_beta.
Check near_two_small_beta.near_two_small_beta.

(* near-two-shrinks | Theorem 9, proof: the inductive hypothesis, which bounds Pr[¬E2] | There are fewer subsets than candidates: 2 ≤ T ≤ 2^(K−1) < |Y| *)
Module near_two_shrinks.
Theorem near_two_shrinks : forall K : R,
  is_integer K -> K >= 2 ^ 220 + 1 ->
  2 <= T'2 K <= power 2 (K - 1) /\
  T_defined'2 K.
Proof. exact Verify.Certificates.obligations_4.near_two_shrinks.accepted. Qed.
End near_two_shrinks.
Check near_two_shrinks.near_two_shrinks.

(* near-two-xi-positive | Lemma 12, proof: the choice of i∗ | ξ is positive *)
Module near_two_xi_positive.
Theorem near_two_xi_positive : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 220 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  xi'6 K rho beta > 0 /\
  xi_defined'6 K rho beta.
Proof. exact Verify.Certificates.obligations_4.near_two_xi_positive.accepted. Qed.
End near_two_xi_positive.
Check near_two_xi_positive.near_two_xi_positive.

(* near-two-lemma-12-k-star | Lemma 12, proof: Case II, Bernoulli chain | k∗ is at least 2 *)
Module near_two_lemma_12_k_star.
Theorem near_two_lemma_12_k_star : forall K : R,
  is_integer K -> K >= 2 ^ 220 + 1 ->
  ceil (sqrt K) >= 2 /\
  0 <= K.
Proof. exact Verify.Certificates.obligations_4.near_two_lemma_12_k_star.accepted. Qed.
End near_two_lemma_12_k_star.
Check near_two_lemma_12_k_star.near_two_lemma_12_k_star.

(* near-two-lemma-12-case-ii | Lemma 12, proof: Case II, last display | Case II closes *)
Module near_two_lemma_12_case_ii.
Theorem near_two_lemma_12_case_ii : forall K : R,
  is_integer K -> K >= 2 ^ 220 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (1.01 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_4.near_two_lemma_12_case_ii.accepted. Qed.
End near_two_lemma_12_case_ii.
Check near_two_lemma_12_case_ii.near_two_lemma_12_case_ii.

(* near-two-lemma-12-case-i | Lemma 12, proof: Case I | Case I closes *)
Module near_two_lemma_12_case_i.
Theorem near_two_lemma_12_case_i : forall K : R,
  is_integer K -> K >= 2 ^ 220 + 1 ->
  1 / K * 1 / power 2 (sqrt K + 1) >= 1 / power 2 (1.01 * sqrt K) /\
  K <> 0 /\ 0 <= K /\ power 2 (sqrt K + 1) <> 0 /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_4.near_two_lemma_12_case_i.accepted. Qed.
End near_two_lemma_12_case_i.
Check near_two_lemma_12_case_i.near_two_lemma_12_case_i.

(* near-two-first-event | Theorem 9, proof: bounding Pr[¬E1] | All T subsets fail with probability at most β/10 *)
Module near_two_first_event.
Theorem near_two_first_event : forall K beta : R,
  is_integer K -> K >= 2 ^ 220 + 1 -> power 2 (- K) < beta < 0.001 ->
  exp (- T'2 K / power 2 (1.01 * sqrt K)) <= beta / 10 /\
  T_defined'2 K /\ 0 <= K /\ power 2 (1.01 * sqrt K) <> 0.
Proof. exact Verify.Certificates.obligations_5.near_two_first_event.accepted. Qed.
End near_two_first_event.
Check near_two_first_event.near_two_first_event.

Definition gamma'6 (m rho beta : R) : R :=
  2 * ceil (log2 m) * xi'6 (ceil (log2 m)) rho beta.
Definition gamma_defined'6 (m rho beta : R) : Prop :=
  0 < m /\ xi_defined'6 (ceil (log2 m)) rho beta.

(* near-two-lemma-11 | Theorem 9, proof: bounding Pr[E3], by Lemma 11 | The chosen subset keeps a gap of τ *)
Module near_two_lemma_11.
Theorem near_two_lemma_11 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 220 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  sqrt K * xi'6 K rho beta - 2 * gamma'6 (T'2 K) (0.95 * rho) (4 * beta / 5) >= tau_K K (0.05 * rho) (beta / 10) /\
  0 <= K /\ xi_defined'6 K rho beta /\ T_defined'2 K /\
  gamma_defined'6 (T'2 K) (0.95 * rho) (4 * beta / 5) /\
  tau_K_defined K (0.05 * rho) (beta / 10).
Proof. exact Verify.Certificates.obligations_5.near_two_lemma_11.accepted. Qed.
End near_two_lemma_11.
Check near_two_lemma_11.near_two_lemma_11.

(* near-two-lemma-10 | Theorem 9, proof: equation (4), by Lemma 10 | The recursion's error fits within γ *)
Module near_two_lemma_10.
Theorem near_two_lemma_10 : forall K beta rho : R,
  is_integer K -> K >= 2 ^ 220 + 1 -> 0 < beta < 0.001 -> rho > 0 ->
  K * xi'6 K rho beta + 2 * gamma'6 (T'2 K) (0.95 * rho) (4 * beta / 5) <= gamma_K'6 K rho beta /\
  xi_defined'6 K rho beta /\ T_defined'2 K /\
  gamma_defined'6 (T'2 K) (0.95 * rho) (4 * beta / 5) /\ gamma_K_defined'6 K rho beta.
Proof. exact Verify.Certificates.obligations_5.near_two_lemma_10.accepted. Qed.
End near_two_lemma_10.
Check near_two_lemma_10.near_two_lemma_10.

(* erratum-lemma-8-union | K tails of the usual 2·exp(−x²) can exceed β; the paper does not use that bound *)
Module erratum_lemma_8_union.
Theorem erratum_lemma_8_union_refuted : ~ (forall K beta : R,
  is_integer K -> K >= 1 -> 0 < beta < 1 / 2 ->
  K * 2 * exp (- log2 (K / beta)) <= beta /\
  beta <> 0 /\ 0 < K / beta).
Proof. exact Verify.Certificates.claims_1.erratum_lemma_8_union.accepted. Qed.
End erratum_lemma_8_union.
Check erratum_lemma_8_union.erratum_lemma_8_union_refuted.

Definition All_theorems :=
  let _ := lemma_10.lemma_10 in
  let _ := lemma_11.lemma_11 in
  let _ := log_of_t.log_of_t in
  let _ := xi_monotone.xi_monotone in
  let _ := erratum_xi_monotone.erratum_xi_monotone_refuted in
  let _ := lemma_10_line_1.lemma_10_line_1 in
  let _ := lemma_10_line_2.lemma_10_line_2 in
  let _ := lemma_10_line_3.lemma_10_line_3 in
  let _ := lemma_10_line_4.lemma_10_line_4 in
  let _ := lemma_10_line_5.lemma_10_line_5 in
  let _ := lemma_11_line_1.lemma_11_line_1 in
  let _ := lemma_11_line_2.lemma_11_line_2 in
  let _ := lemma_11_half.lemma_11_half in
  let _ := lemma_11_line_3.lemma_11_line_3 in
  let _ := lemma_11_line_4.lemma_11_line_4 in
  let _ := lemma_11_line_5.lemma_11_line_5 in
  let _ := lemma_11_line_6.lemma_11_line_6 in
  let _ := proposition_15.proposition_15 in
  let _ := proposition_15_substitution.proposition_15_substitution in
  let _ := proposition_15_rearrangement.proposition_15_rearrangement in
  let _ := proposition_15_first_factor.proposition_15_first_factor in
  let _ := proposition_15_slope.proposition_15_slope in
  let _ := proposition_15_g_increasing.proposition_15_g_increasing in
  let _ := proposition_15_g_floor.proposition_15_g_floor in
  let _ := proposition_15_power.proposition_15_power in
  let _ := proposition_15_first_factor_floor.proposition_15_first_factor_floor in
  let _ := proposition_15_difference.proposition_15_difference in
  let _ := proposition_15_second_factor.proposition_15_second_factor in
  let _ := proposition_15_product.proposition_15_product in
  let _ := proposition_15_conclusion.proposition_15_conclusion in
  let _ := theorem_9_wrong_turn.theorem_9_wrong_turn in
  let _ := theorem_9_base_case.theorem_9_base_case in
  let _ := erratum_base_case.erratum_base_case_refuted in
  let _ := theorem_9_small_beta.theorem_9_small_beta in
  let _ := theorem_9_shrinks.theorem_9_shrinks in
  let _ := theorem_9_next_beta.theorem_9_next_beta in
  let _ := theorem_9_chosen_subset.theorem_9_chosen_subset in
  let _ := theorem_9_chosen_loss.theorem_9_chosen_loss in
  let _ := theorem_9_chosen_gap.theorem_9_chosen_gap in
  let _ := theorem_9_events.theorem_9_events in
  let _ := theorem_9_all_miss.theorem_9_all_miss in
  let _ := theorem_9_enough_subsets.theorem_9_enough_subsets in
  let _ := theorem_9_miss_is_tiny.theorem_9_miss_is_tiny in
  let _ := theorem_9_first_event.theorem_9_first_event in
  let _ := theorem_9_beta_shares.theorem_9_beta_shares in
  let _ := theorem_9_rho_shares.theorem_9_rho_shares in
  let _ := theorem_9_order.theorem_9_order in
  let _ := theorem_9_big_o.theorem_9_big_o in
  let _ := xi_positive.xi_positive in
  let _ := lemma_12_least_loss.lemma_12_least_loss in
  let _ := lemma_12_singleton.lemma_12_singleton in
  let _ := lemma_12_case_i.lemma_12_case_i in
  let _ := lemma_12_gap_index.lemma_12_gap_index in
  let _ := erratum_gap_index.erratum_gap_index_refuted in
  let _ := lemma_12_gap.lemma_12_gap in
  let _ := lemma_12_binomials.lemma_12_binomials in
  let _ := lemma_12_sizes.lemma_12_sizes in
  let _ := lemma_12_room.lemma_12_room in
  let _ := lemma_12_factor.lemma_12_factor in
  let _ := lemma_12_ratio.lemma_12_ratio in
  let _ := lemma_12_least_factor.lemma_12_least_factor in
  let _ := lemma_12_extra_factor.lemma_12_extra_factor in
  let _ := lemma_12_simpler_factor.lemma_12_simpler_factor in
  let _ := lemma_12_square.lemma_12_square in
  let _ := bernoulli.bernoulli in
  let _ := lemma_12_bernoulli.lemma_12_bernoulli in
  let _ := erratum_case_ii_range.erratum_case_ii_range_refuted in
  let _ := lemma_12_cancel.lemma_12_cancel in
  let _ := lemma_12_k_star.lemma_12_k_star in
  let _ := lemma_12_floor.lemma_12_floor in
  let _ := lemma_12_case_ii.lemma_12_case_ii in
  let _ := any_size_rank_exists.any_size_rank_exists in
  let _ := any_size_least_loss.any_size_least_loss in
  let _ := any_size_gap.any_size_gap in
  let _ := any_size_ceiling.any_size_ceiling in
  let _ := any_size_singleton.any_size_singleton in
  let _ := any_size_factor.any_size_factor in
  let _ := any_size_product.any_size_product in
  let _ := any_size_constant.any_size_constant in
  let _ := any_size_case_i.any_size_case_i in
  let _ := any_size_case_ii.any_size_case_ii in
  let _ := lemma_4_peak.lemma_4_peak in
  let _ := lemma_4_peak_attained.lemma_4_peak_attained in
  let _ := lemma_4_round.lemma_4_round in
  let _ := lemma_4_total.lemma_4_total in
  let _ := gaussian_tail.gaussian_tail in
  let _ := lemma_8_radius.lemma_8_radius in
  let _ := lemma_8_union.lemma_8_union in
  let _ := lemma_8_usual_tail_short.lemma_8_usual_tail_short in
  let _ := lemma_8_usual_tail.lemma_8_usual_tail in
  let _ := lemma_8_noise.lemma_8_noise in
  let _ := lemma_8_sign.lemma_8_sign in
  let _ := tau_monotone.tau_monotone in
  let _ := theorem_5_comparison.theorem_5_comparison in
  let _ := theorem_5_noise.theorem_5_noise in
  let _ := theorem_5_mixture.theorem_5_mixture in
  let _ := theorem_5_beta.theorem_5_beta in
  let _ := erratum_theorem_5_beta.erratum_theorem_5_beta_refuted in
  let _ := theorem_5_absorbed.theorem_5_absorbed in
  let _ := theorem_5_gamma.theorem_5_gamma in
  let _ := theorem_5_large_k.theorem_5_large_k in
  let _ := theorem_5_small_k.theorem_5_small_k in
  let _ := theorem_5_big_o.theorem_5_big_o in
  let _ := sensitivity_min.sensitivity_min in
  let _ := sensitivity_max.sensitivity_max in
  let _ := sensitivity_query.sensitivity_query in
  let _ := sensitivity_derived_loss.sensitivity_derived_loss in
  let _ := lemma_14_repeats.lemma_14_repeats in
  let _ := lemma_14_rounds.lemma_14_rounds in
  let _ := lemma_14_added_variance.lemma_14_added_variance in
  let _ := lemma_14_total_variance.lemma_14_total_variance in
  let _ := paper_base_case.paper_base_case in
  let _ := paper_small_beta.paper_small_beta in
  let _ := paper_shrinks.paper_shrinks in
  let _ := paper_xi_positive.paper_xi_positive in
  let _ := paper_lemma_12_k_star.paper_lemma_12_k_star in
  let _ := paper_lemma_12_case_ii.paper_lemma_12_case_ii in
  let _ := paper_lemma_12_case_i.paper_lemma_12_case_i in
  let _ := paper_first_event.paper_first_event in
  let _ := paper_lemma_11.paper_lemma_11 in
  let _ := paper_lemma_10.paper_lemma_10 in
  let _ := paper_theorem_5_large_k.paper_theorem_5_large_k in
  let _ := paper_theorem_5_small_k.paper_theorem_5_small_k in
  let _ := paper_not_yet.paper_not_yet in
  let _ := paper_pays.paper_pays in
  let _ := exponent_7_base_case.exponent_7_base_case in
  let _ := exponent_7_small_beta.exponent_7_small_beta in
  let _ := exponent_7_shrinks.exponent_7_shrinks in
  let _ := exponent_7_xi_positive.exponent_7_xi_positive in
  let _ := exponent_7_lemma_12_k_star.exponent_7_lemma_12_k_star in
  let _ := exponent_7_lemma_12_case_ii.exponent_7_lemma_12_case_ii in
  let _ := exponent_7_lemma_12_case_i.exponent_7_lemma_12_case_i in
  let _ := exponent_7_first_event.exponent_7_first_event in
  let _ := exponent_7_lemma_11.exponent_7_lemma_11 in
  let _ := exponent_7_lemma_10.exponent_7_lemma_10 in
  let _ := exponent_7_theorem_5_large_k.exponent_7_theorem_5_large_k in
  let _ := exponent_7_theorem_5_small_k.exponent_7_theorem_5_small_k in
  let _ := exponent_7_not_yet.exponent_7_not_yet in
  let _ := exponent_7_pays.exponent_7_pays in
  let _ := exponent_4_base_case.exponent_4_base_case in
  let _ := exponent_4_small_beta.exponent_4_small_beta in
  let _ := exponent_4_shrinks.exponent_4_shrinks in
  let _ := exponent_4_xi_positive.exponent_4_xi_positive in
  let _ := exponent_4_lemma_12_k_star.exponent_4_lemma_12_k_star in
  let _ := exponent_4_lemma_12_case_ii.exponent_4_lemma_12_case_ii in
  let _ := exponent_4_lemma_12_case_i.exponent_4_lemma_12_case_i in
  let _ := exponent_4_first_event.exponent_4_first_event in
  let _ := exponent_4_lemma_11.exponent_4_lemma_11 in
  let _ := exponent_4_lemma_10.exponent_4_lemma_10 in
  let _ := exponent_4_theorem_5_large_k.exponent_4_theorem_5_large_k in
  let _ := exponent_4_theorem_5_small_k.exponent_4_theorem_5_small_k in
  let _ := exponent_4_not_yet.exponent_4_not_yet in
  let _ := exponent_4_pays.exponent_4_pays in
  let _ := exponent_2_1_base_case.exponent_2_1_base_case in
  let _ := exponent_2_1_small_beta.exponent_2_1_small_beta in
  let _ := exponent_2_1_shrinks.exponent_2_1_shrinks in
  let _ := exponent_2_1_xi_positive.exponent_2_1_xi_positive in
  let _ := exponent_2_1_lemma_12_k_star.exponent_2_1_lemma_12_k_star in
  let _ := exponent_2_1_lemma_12_case_ii.exponent_2_1_lemma_12_case_ii in
  let _ := exponent_2_1_lemma_12_case_i.exponent_2_1_lemma_12_case_i in
  let _ := exponent_2_1_first_event.exponent_2_1_first_event in
  let _ := exponent_2_1_lemma_11.exponent_2_1_lemma_11 in
  let _ := exponent_2_1_lemma_10.exponent_2_1_lemma_10 in
  let _ := exponent_2_1_theorem_5_large_k.exponent_2_1_theorem_5_large_k in
  let _ := exponent_2_1_theorem_5_small_k.exponent_2_1_theorem_5_small_k in
  let _ := exponent_2_1_not_yet.exponent_2_1_not_yet in
  let _ := exponent_2_1_pays.exponent_2_1_pays in
  let _ := earliest_base_case.earliest_base_case in
  let _ := earliest_small_beta.earliest_small_beta in
  let _ := earliest_shrinks.earliest_shrinks in
  let _ := earliest_xi_positive.earliest_xi_positive in
  let _ := earliest_lemma_12_k_star.earliest_lemma_12_k_star in
  let _ := earliest_lemma_12_case_ii.earliest_lemma_12_case_ii in
  let _ := earliest_lemma_12_case_i.earliest_lemma_12_case_i in
  let _ := earliest_first_event.earliest_first_event in
  let _ := earliest_lemma_11.earliest_lemma_11 in
  let _ := earliest_lemma_10.earliest_lemma_10 in
  let _ := earliest_not_yet.earliest_not_yet in
  let _ := earliest_pays.earliest_pays in
  let _ := near_two_base_case.near_two_base_case in
  let _ := near_two_small_beta.near_two_small_beta in
  let _ := near_two_shrinks.near_two_shrinks in
  let _ := near_two_xi_positive.near_two_xi_positive in
  let _ := near_two_lemma_12_k_star.near_two_lemma_12_k_star in
  let _ := near_two_lemma_12_case_ii.near_two_lemma_12_case_ii in
  let _ := near_two_lemma_12_case_i.near_two_lemma_12_case_i in
  let _ := near_two_first_event.near_two_first_event in
  let _ := near_two_lemma_11.near_two_lemma_11 in
  let _ := near_two_lemma_10.near_two_lemma_10 in
  let _ := erratum_lemma_8_union.erratum_lemma_8_union_refuted in
  tt.
Print Assumptions All_theorems.
