(* Written by `verify coq`, format 1. *)

From Verify.Paper Require MainResults.
From Verify.Paper Require Privacy.
From Verify.Paper Require BinTreeMean.
From Verify.Paper Require BinTreeTail.
From Verify.Paper Require GoodDraw.
From Verify.Paper Require EqualBudget.
From Verify.Paper Require Beyond.
From Verify.Instances Require exponent_7.
From Verify.Instances Require exponent_4.
From Verify.Instances Require exponent_2_1.
From Verify.Instances Require earliest.
From Verify.Paper Require Traces.

Theorem theorem_3_holds : Verify.Paper.Statements.theorem_3.
Proof. exact Verify.Paper.MainResults.theorem_3_holds. Qed.
Check theorem_3_holds.

Theorem privacy_holds : Verify.Paper.Statements.privacy.
Proof. exact Verify.Paper.Privacy.privacy_holds. Qed.
Check privacy_holds.

Theorem lemma_4_holds : Verify.Paper.Statements.lemma_4.
Proof. exact Verify.Paper.BinTreeMean.lemma_4_holds. Qed.
Check lemma_4_holds.

Theorem theorem_5_holds : Verify.Paper.Statements.theorem_5.
Proof. exact Verify.Paper.MainResults.theorem_5_holds. Qed.
Check theorem_5_holds.

Theorem lemma_8_holds : Verify.Paper.Statements.lemma_8.
Proof. exact Verify.Paper.BinTreeTail.lemma_8_holds. Qed.
Check lemma_8_holds.

Theorem theorem_9_holds : Verify.Paper.Statements.theorem_9.
Proof. exact Verify.Paper.MainResults.theorem_9_holds. Qed.
Check theorem_9_holds.

Theorem lemma_12_holds : Verify.Paper.Statements.lemma_12.
Proof. exact Verify.Paper.GoodDraw.lemma_12_holds. Qed.
Check lemma_12_holds.

Theorem lemma_14_for_signs_holds : Verify.Paper.Statements.lemma_14_for_signs.
Proof. exact Verify.Paper.EqualBudget.lemma_14_for_signs_holds. Qed.
Check lemma_14_for_signs_holds.

Theorem any_exponent_holds : Verify.Paper.Statements.any_exponent.
Proof. exact Verify.Paper.Beyond.any_exponent_holds. Qed.
Check any_exponent_holds.

Theorem exponent_7_theorem_9_holds : Verify.Instances.exponent_7.theorem_9.
Proof. exact Verify.Instances.exponent_7.theorem_9_holds. Qed.
Check exponent_7_theorem_9_holds.

Theorem exponent_7_theorem_5_holds : Verify.Instances.exponent_7.theorem_5.
Proof. exact Verify.Instances.exponent_7.theorem_5_holds. Qed.
Check exponent_7_theorem_5_holds.

Theorem exponent_4_theorem_9_holds : Verify.Instances.exponent_4.theorem_9.
Proof. exact Verify.Instances.exponent_4.theorem_9_holds. Qed.
Check exponent_4_theorem_9_holds.

Theorem exponent_4_theorem_5_holds : Verify.Instances.exponent_4.theorem_5.
Proof. exact Verify.Instances.exponent_4.theorem_5_holds. Qed.
Check exponent_4_theorem_5_holds.

Theorem exponent_2_1_theorem_9_holds : Verify.Instances.exponent_2_1.theorem_9.
Proof. exact Verify.Instances.exponent_2_1.theorem_9_holds. Qed.
Check exponent_2_1_theorem_9_holds.

Theorem exponent_2_1_theorem_5_holds : Verify.Instances.exponent_2_1.theorem_5.
Proof. exact Verify.Instances.exponent_2_1.theorem_5_holds. Qed.
Check exponent_2_1_theorem_5_holds.

Theorem earliest_theorem_9_holds : Verify.Instances.earliest.theorem_9.
Proof. exact Verify.Instances.earliest.theorem_9_holds. Qed.
Check earliest_theorem_9_holds.

Definition traces_hold := Verify.Paper.Traces.traces_hold.
Check traces_hold.

Definition All_proved :=
  let _ := theorem_3_holds in
  let _ := privacy_holds in
  let _ := lemma_4_holds in
  let _ := theorem_5_holds in
  let _ := lemma_8_holds in
  let _ := theorem_9_holds in
  let _ := lemma_12_holds in
  let _ := lemma_14_for_signs_holds in
  let _ := any_exponent_holds in
  let _ := exponent_7_theorem_9_holds in
  let _ := exponent_7_theorem_5_holds in
  let _ := exponent_4_theorem_9_holds in
  let _ := exponent_4_theorem_5_holds in
  let _ := exponent_2_1_theorem_9_holds in
  let _ := exponent_2_1_theorem_5_holds in
  let _ := earliest_theorem_9_holds in
  let _ := traces_hold in
  tt.
Print Assumptions All_proved.
