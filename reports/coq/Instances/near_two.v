(* Written by `verify coq`, format 1. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Obligations RecurGap Certified.
From Verify Require Theorems.
Open Scope R_scope.

Definition c := near_two.
Definition theorem_9 := recurgap_equation c /\ theorem_9_for c.

Lemma same_xi : agree (claimed_changed_xi (10^60) 2.1 100) (xi c).
Proof. unfold c. by_agreement (changed_xi_agrees (10^60) 2.1 100). Qed.

Lemma met : obligations c 1.01.
Proof.
  apply (obligations_of_claims c _ _ 1684996666696914987166688442938726917102321526408785780068975640576 same_xi); [write_out; lra .. | split].
  - by_theorem Theorems.near_two_base_case.near_two_base_case.
  - by_theorem Theorems.near_two_small_beta.near_two_small_beta.
  - by_theorem Theorems.near_two_shrinks.near_two_shrinks.
  - by_theorem Theorems.near_two_xi_positive.near_two_xi_positive.
  - by_theorem Theorems.near_two_lemma_12_case_ii.near_two_lemma_12_case_ii.
  - by_theorem Theorems.near_two_first_event.near_two_first_event.
  - by_theorem Theorems.near_two_lemma_11.near_two_lemma_11.
  - by_theorem Theorems.near_two_lemma_10.near_two_lemma_10.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.
