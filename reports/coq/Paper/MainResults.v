(* Written by `verify coq`, format 1. *)

(* The paper's theorems for its own constants. Instances/paper.v is written from the prover's certificates. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Runs Privacy.
From Verify.Instances Require paper.
Open Scope R_scope.

Theorem theorem_9_holds : theorem_9.
Proof. exact (conj loop_unfolds paper.theorem_9_holds). Qed.

Theorem theorem_5_holds : theorem_5.
Proof. exact paper.theorem_5_holds. Qed.

Theorem theorem_3_holds : theorem_3.
Proof.
  exists (@combined paper), 10000. split; [| exact theorem_5_holds].
  apply (proj2 privacy_holds paper). simpl. lra.
Qed.
