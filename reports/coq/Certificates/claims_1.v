(* Written by `verify coq`, format 1. *)

From Coq Require Import List ZArith Uint63.
From Bignums Require Import BigN BigZ.
From Verify.Library Require Import Terms Table Rules Claims.
Import ListNotations.
Open Scope uint63_scope.

Module erratum_lemma_8_union.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (Atom Integer (Letter 0) (Literal 0)));(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom Less (Literal 0) (Letter 1)) (Atom Less (Letter 1) (Ratio 1 2))))]
(Only (And (Atom AtMost (Apply2 Mul (Apply2 Mul (Letter 0) (Literal 2)) (Apply1 Exp (Apply1 Neg (Apply1 Log2 (Apply2 Div (Letter 0) (Letter 1)))))) (Letter 1)) (And (Atom Unequal (Letter 1) (Literal 0)) (Atom Less (Literal 0) (Apply2 Div (Letter 0) (Letter 1)))))).
Definition terms : list (list row) := [[
Z0 0; Q0 1 4; Z0 1; Z0 2; F2 Mul 2 3; F2 Div 2 1; F1 Log2 5; F1 Neg 6; F1 Exp 7; F2 Mul 4 8; Q0 1 2]].
Definition steps : list (list step) := [[
Step 1 Less 9 [] (Enclose false 64 0 0 []);
Step 2 Integer 0 [] Whole;
Step 2 AtMost 2 [] (Combine 0);
Step 0 Less 1 [] (Combine 1);
Step 1 Less 10 [] (Combine 1)]].
Lemma accepted : ~ is_true_claim claim.
Proof. apply (refutes_ok 2 claim (Certificate terms steps [0;1;2;3;4] [2;1] 0)). by_computation. Qed.
End erratum_lemma_8_union.
Check erratum_lemma_8_union.accepted.
