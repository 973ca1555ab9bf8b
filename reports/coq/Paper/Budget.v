(* Written by `verify coq`, format 1. *)

(* Each algorithm keeps to Definition 2: on every path its queries have sensitivity 1, and their budgets
   add up to at most ρ. Budgets add along bind, and drawing subsets is free. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Runs Sensitivity.
Import ListNotations.
Unset Asymmetric Patterns.
Open Scope R_scope.

Section Budgets.
Context {X : Type} (neighbours : X -> X -> Prop).
Notation keeps_to := (spends neighbours (fun r => r)).
Notation sensitive := (sensitive_losses neighbours).

(** * The rules *)

Lemma spends_more {A} cost (m : alg X A) : forall total total',
  spends neighbours cost total m -> total <= total' -> spends neighbours cost total' m.
Proof.
  induction m as [a | n next IH | q r next IH]; simpl; intros total total' kept more; [lra | eauto |].
  destruct kept as (r_pos & q_sensitive & rest_kept). repeat split; [easy .. |].
  intro yes. apply (IH yes _ _ (rest_kept yes)). lra.
Qed.

(* The first stage takes its part, and the rest has what is left. *)
Lemma spends_bind {A B} cost (m : alg X A) (rest : A -> alg X B) : forall part total,
  spends neighbours cost part m -> (forall a, spends neighbours cost (total - part) (rest a)) ->
  spends neighbours cost total (bind m rest).
Proof.
  induction m as [a | n next IH | q r next IH]; simpl; intros part total first second; [| eauto |].
  - apply (spends_more _ _ _ _ (second a)). lra.
  - destruct first as (r_pos & q_sensitive & first). repeat split; [easy .. |].
    intro yes. apply (IH yes _ _ (first yes)). intro a. apply (spends_more _ _ _ _ (second a)). lra.
Qed.

Lemma draws_are_free T n : keeps_to 0 (times T (draw n)).
Proof.
  induction T as [| T IH]; cbn [times]; [apply Rle_refl |].
  apply spends_bind with 0; [simpl; intros; lra | intro C]. rewrite Rminus_0_r.
  apply spends_bind with 0; [apply IH | simpl; intros; lra].
Qed.

(** * BinTree *)

(* A list of at most 2^d candidates takes at most d queries. *)
Lemma loop_spends l r count : sensitive l -> 0 < r -> forall d C, (length C <= 2 ^ d)%nat ->
  keeps_to (INR d * r) (Nat.iter count (loop_step l r) (fun _ => Return O) C).
Proof.
  intros l_sensitive r_pos.
  assert (nonneg : forall d, 0 <= INR d * r) by (intro d; pose proof (pos_INR d); nra).
  induction count as [| count IH]; intros d C short; [apply nonneg |].
  cbn [Nat.iter nat_rect]. unfold loop_step at 1.
  destruct (Nat.leb_spec (length C) 1) as [single | several]; [apply nonneg |].
  destruct d as [| d]; [simpl in short; lia |].
  repeat split; [easy | now apply query_sensitive |].
  replace (INR (S d) * r - r) with (INR d * r) by (rewrite S_INR; ring).
  pose proof (halves C several) as sizes. cbv zeta in sizes. rewrite Nat.pow_succ_r' in short.
  intros [|]; apply IH; lia.
Qed.

Theorem bintree_spends l C rho : sensitive l -> 0 < rho -> keeps_to rho (bintree l C rho).
Proof.
  intros l_sensitive rho_pos. unfold bintree, loop.
  destruct (Nat.leb_spec (length C) 1) as [single | several].
  - simpl. unfold loop_step at 1. rewrite leb_correct by easy. simpl. lra.
  - assert (depth_pos : 0 < depth (length C)) by now apply lt_0_INR, Nat.log2_up_pos.
    replace rho with (depth (length C) * (rho / depth (length C))) at 1 by (field; lra).
    apply loop_spends; [easy | now apply Rdiv_lt_0_compat | now apply Nat.log2_up_spec].
Qed.

(** * RecurGap, and the two algorithms that call it *)

Lemma better_spends l r y1 y2 : sensitive l -> 0 < r -> keeps_to r (better l r y1 y2).
Proof. intros l_sensitive r_pos. repeat split; [easy | now apply query_sensitive | simpl; intros; lra]. Qed.

Variable c : constants.
Hypothesis share_range : 0 < share c < 1.

(* The derived losses have sensitivity 1 again, so the induction is over all losses. *)
Theorem recurgap_spends l n rho beta : sensitive l -> 0 < rho -> keeps_to rho (recurgap c l n rho beta).
Proof.
  unfold recurgap. generalize (S n) as count. intro count. revert l n rho beta.
  induction count as [| count IH]; intros l n rho beta l_sensitive rho_pos; [simpl; lra |].
  cbn [Nat.iter nat_rect]. unfold recurgap_step at 1.
  do 2 (destruct Rle_dec; [now apply bintree_spends |]).
  apply spends_bind with 0; [apply draws_are_free | intro drawn].
  apply spends_bind with (share c * rho); [| intro t].
  - apply IH; [now apply derived_losses_sensitive | nra].
  - apply spends_more with ((1 - share c) * rho); [apply bintree_spends; [easy | nra] | lra].
Qed.

Theorem combined_spends l n rho : sensitive l -> 0 < rho -> keeps_to rho (combined c l n rho).
Proof.
  intros l_sensitive rho_pos. assert (third_pos : 0 < rho / 3) by lra.
  apply spends_bind with (rho / 3); [now apply recurgap_spends | intro y1].
  apply spends_bind with (rho / 3); [now apply bintree_spends | intro y2].
  apply spends_more with (rho / 3); [now apply better_spends | lra].
Qed.

Theorem three_runs_spends l n rho : sensitive l -> 0 < rho -> keeps_to rho (three_runs c l n rho).
Proof.
  intros l_sensitive rho_pos. assert (fifth_pos : 0 < rho / 5) by lra.
  apply spends_bind with (rho / 5); [now apply recurgap_spends | intro y1].
  apply spends_bind with (rho / 5); [now apply recurgap_spends | intro y2].
  apply spends_bind with (rho / 5); [now apply bintree_spends | intro y3].
  apply spends_bind with (rho / 5); [now apply better_spends | intro y].
  apply spends_more with (rho / 5); [now apply better_spends | lra].
Qed.

End Budgets.
