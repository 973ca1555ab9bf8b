(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Obligations RecurGap Certified.
From Verify Require Theorems.
Open Scope R_scope.

Definition c :=
  {| xi := paper_xi (10^22) 2.1; threshold := (2^170); subsets := 1.03; share := 0.95 |}.
Definition theorem_9 := recurgap_equation c /\ theorem_9_for c.
Definition theorem_5 := accurate (@combined c) (10^23) 3.1.

Lemma same_xi : agree (claimed_paper_xi (10^22) 2.1) (xi c).
Proof. unfold c. by_agreement (paper_xi_agrees (10^22) 2.1). Qed.

Lemma met : obligations c 1.01.
Proof.
  apply (obligations_of_claims c _ _ 1496577676626844588240573268701473812127674924007424 same_xi); [write_out; lra .. | split].
  - by_theorem Theorems.exponent_2_1_base_case.exponent_2_1_base_case.
  - by_theorem Theorems.exponent_2_1_small_beta.exponent_2_1_small_beta.
  - by_theorem Theorems.exponent_2_1_shrinks.exponent_2_1_shrinks.
  - by_theorem Theorems.exponent_2_1_xi_positive.exponent_2_1_xi_positive.
  - by_theorem Theorems.exponent_2_1_lemma_12_case_ii.exponent_2_1_lemma_12_case_ii.
  - by_theorem Theorems.exponent_2_1_first_event.exponent_2_1_first_event.
  - by_theorem Theorems.exponent_2_1_lemma_11.exponent_2_1_lemma_11.
  - by_theorem Theorems.exponent_2_1_lemma_10.exponent_2_1_lemma_10.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.

Theorem theorem_5_holds : theorem_5.
Proof.
  apply (theorem_5_of_claims c _ _ same_xi _ _ met).
  - by_theorem Theorems.exponent_2_1_theorem_5_large_k.exponent_2_1_theorem_5_large_k.
  - by_theorem Theorems.exponent_2_1_theorem_5_small_k.exponent_2_1_theorem_5_small_k.
Qed.
