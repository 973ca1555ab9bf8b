(* Written by `verify coq`, format 1. *)

(* All four algorithms keep to Definition 2 (Budget.v), and are therefore ρ-zCDP (Composition.v). *)

From Coq Require Import Reals List.
From Verify.Paper Require Import Statements Lists Expectation Runs Sensitivity Budget Composition.
Open Scope R_scope.

Lemma private_by_budget (M : selector) :
  (forall X neighbours l n rho, sensitive_losses neighbours l -> 0 < rho ->
     spends neighbours (fun r => r) rho (M X l n rho)) ->
  (forall X l n rho, (1 <= n)%nat -> always (fun y => In y (seq 0 n)) (M X l n rho)) ->
  private M.
Proof.
  intros kept returns. split.
  - intros X neighbours l n rho sensitive nonempty rho_pos.
    split; [now apply kept | intro x; now apply law_total, returns].
  - intros X neighbours l n rho x x' alpha sensitive nonempty rho_pos adjacent alpha_above_1.
    split; [intro y; apply law_zero | apply (renyi_of_output neighbours); auto].
Qed.

Theorem privacy_holds : privacy.
Proof.
  split; [| intros c share_range; split; [intro beta | split]]; apply private_by_budget; intros.
  - now apply bintree_spends.
  - now apply bintree_returns, seq_nonempty.
  - now apply recurgap_spends.
  - now apply recurgap_returns.
  - now apply combined_spends.
  - now apply combined_returns.
  - now apply three_runs_spends.
  - now apply three_runs_returns.
Qed.
