(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Obligations RecurGap Certified.
From Verify Require Theorems.
Open Scope R_scope.

Definition c :=
  {| xi := paper_xi 100000 4; threshold := (2^92); subsets := 3; share := 0.8 |}.
Definition theorem_9 := recurgap_equation c /\ theorem_9_for c.
Definition theorem_5 := accurate (@combined c) (10^6) 5.

Lemma same_xi : agree (claimed_paper_xi 100000 4) (xi c).
Proof. unfold c. by_agreement (paper_xi_agrees 100000 4). Qed.

Lemma met : obligations c 2.
Proof.
  apply (obligations_of_claims c _ _ 4951760157141521099596496896 same_xi); [write_out; lra .. | split].
  - by_theorem Theorems.exponent_4_base_case.exponent_4_base_case.
  - by_theorem Theorems.exponent_4_small_beta.exponent_4_small_beta.
  - by_theorem Theorems.exponent_4_shrinks.exponent_4_shrinks.
  - by_theorem Theorems.exponent_4_xi_positive.exponent_4_xi_positive.
  - by_theorem Theorems.exponent_4_lemma_12_case_ii.exponent_4_lemma_12_case_ii.
  - by_theorem Theorems.exponent_4_first_event.exponent_4_first_event.
  - by_theorem Theorems.exponent_4_lemma_11.exponent_4_lemma_11.
  - by_theorem Theorems.exponent_4_lemma_10.exponent_4_lemma_10.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.

Theorem theorem_5_holds : theorem_5.
Proof.
  apply (theorem_5_of_claims c _ _ same_xi _ _ met).
  - by_theorem Theorems.exponent_4_theorem_5_large_k.exponent_4_theorem_5_large_k.
  - by_theorem Theorems.exponent_4_theorem_5_small_k.exponent_4_theorem_5_small_k.
Qed.
