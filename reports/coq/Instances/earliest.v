(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Obligations RecurGap Certified.
From Verify Require Theorems.
Open Scope R_scope.

Definition c :=
  {| xi := paper_xi 0.153 2.36; threshold := (2^20); subsets := 1.09; share := 0.99 |}.
Definition theorem_9 := recurgap_equation c /\ theorem_9_for c.

Lemma same_xi : agree (claimed_paper_xi 0.153 2.36) (xi c).
Proof. unfold c. by_agreement (paper_xi_agrees 0.153 2.36). Qed.

Lemma met : obligations c 1.05.
Proof.
  apply (obligations_of_claims c _ _ 1048576 same_xi); [write_out; lra .. | split].
  - by_theorem Theorems.earliest_base_case.earliest_base_case.
  - by_theorem Theorems.earliest_small_beta.earliest_small_beta.
  - by_theorem Theorems.earliest_shrinks.earliest_shrinks.
  - by_theorem Theorems.earliest_xi_positive.earliest_xi_positive.
  - by_theorem Theorems.earliest_lemma_12_case_ii.earliest_lemma_12_case_ii.
  - by_theorem Theorems.earliest_first_event.earliest_first_event.
  - by_theorem Theorems.earliest_lemma_11.earliest_lemma_11.
  - by_theorem Theorems.earliest_lemma_10.earliest_lemma_10.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.
