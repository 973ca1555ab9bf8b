(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Obligations RecurGap Certified.
From Verify Require Theorems.
Open Scope R_scope.

Definition c := paper.
Definition theorem_9 := recurgap_equation c /\ theorem_9_for c.
Definition theorem_5 := accurate (@combined c) 10000 11.

Lemma same_xi : agree (claimed_paper_xi 1000 10) (xi c).
Proof. unfold c. by_agreement (paper_xi_agrees 1000 10). Qed.

Lemma met : obligations c 2.
Proof.
  apply (obligations_of_claims c _ _ 1000 same_xi); [write_out; lra .. | split].
  - by_theorem Theorems.paper_base_case.paper_base_case.
  - by_theorem Theorems.paper_small_beta.paper_small_beta.
  - by_theorem Theorems.paper_shrinks.paper_shrinks.
  - by_theorem Theorems.paper_xi_positive.paper_xi_positive.
  - by_theorem Theorems.paper_lemma_12_case_ii.paper_lemma_12_case_ii.
  - by_theorem Theorems.paper_first_event.paper_first_event.
  - by_theorem Theorems.paper_lemma_11.paper_lemma_11.
  - by_theorem Theorems.paper_lemma_10.paper_lemma_10.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.

Theorem theorem_5_holds : theorem_5.
Proof.
  apply (theorem_5_of_claims c _ _ same_xi _ _ met).
  - by_theorem Theorems.paper_theorem_5_large_k.paper_theorem_5_large_k.
  - by_theorem Theorems.paper_theorem_5_small_k.paper_theorem_5_small_k.
Qed.
