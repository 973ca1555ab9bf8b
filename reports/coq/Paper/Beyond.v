(* Written by `verify coq`, format 1. *)

(* Any exponent above 2, and the exponent 2.2 with its constant. Instances/near_two.v is written from the
   prover's certificates. *)

From Coq Require Import Reals Lra.
From Verify.Paper Require Import Statements Privacy Obligations RecurGap ThreeRuns AnyExponent.
From Verify.Instances Require near_two.
Open Scope R_scope.

Lemma runs_privately c rarity : obligations c rarity -> recurgap_equation c /\ private (@three_runs c).
Proof.
  intro met. split; [exact (equation_of_obligations _ _ met) |].
  apply (proj2 privacy_holds c), (share_range _ _ met).
Qed.

Lemma near_two_accurate : accurate (@three_runs near_two) (10 ^ 63) 2.2.
Proof.
  replace 2.2 with (2.1 + 0.1) by lra.
  apply (three_runs_accurate near_two (10 ^ 60) 2.1 100 0.1 eq_refl) with (5 := near_two.met); lra.
Qed.

Theorem any_exponent_holds : any_exponent.
Proof.
  split.
  - intros eps eps_pos. destruct (accurate_for_exponent eps eps_pos) as (c & rarity & C & met & is_accurate).
    exists c, C. pose proof (runs_privately c rarity met). tauto.
  - pose proof (runs_privately _ _ near_two.met). pose proof near_two_accurate. tauto.
Qed.
