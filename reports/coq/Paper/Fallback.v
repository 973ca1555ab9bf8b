(* Written by `verify coq`, format 1. *)

(* From high probability to expectation: run a second algorithm too, and keep the better output. *)

From Coq Require Import Reals Lra Psatz List.
From Verify.Paper Require Import Statements Expectation Rounding Runs BinTreeMean.
Import ListNotations.
Open Scope R_scope.

Definition with_fallback {X} (l : losses X) (r : R) (first fallback : alg X nat) : alg X nat :=
  y1 <- first ;; y2 <- fallback ;; better l r y1 y2.

Section Fallback.
Context {X : Type} (l : losses X) (x : X) (n : nat) (r : R).
Hypothesis r_pos : 0 < r.
Let mean (m : alg X nat) := E x m (error l n x).

(* The comparison is one turn of BinTree. *)
Lemma better_mean y1 y2 : mean (better l r y1 y2) <= Rmin (error l n x y1) (error l n x y2) + turn_cost r.
Proof.
  pose proof (turn_mean (error l n x y1) (error l n x y2) r r_pos) as turn.
  replace ((error l n x y1 - error l n x y2) / 2) with (query l [y1] [y2] x) in turn
    by (unfold query, error; cbn [least]; lra).
  exact turn.
Qed.

Lemma no_worse_than_first y1 fallback : mean (bind fallback (better l r y1)) <= error l n x y1 + turn_cost r.
Proof.
  unfold mean. rewrite E_bind. apply E_le_const. intro y2.
  eapply Rle_trans; [apply better_mean | apply Rplus_le_compat_r, Rmin_l].
Qed.

Lemma no_worse_than_fallback y1 fallback : mean (bind fallback (better l r y1)) <= mean fallback + turn_cost r.
Proof.
  unfold mean. rewrite E_bind, <- E_shift. apply E_le. intro y2.
  eapply Rle_trans; [apply better_mean | apply Rplus_le_compat_r, Rmin_r].
Qed.

Theorem fallback_alone first fallback : mean (with_fallback l r first fallback) <= mean fallback + turn_cost r.
Proof. unfold mean at 1, with_fallback. rewrite E_bind. apply E_le_const. intro. apply no_worse_than_fallback. Qed.

(* The fallback's error counts only when the first algorithm fails, and is independent of that. *)
Theorem fallback_on_failure first fallback gamma beta bound : 0 <= gamma -> 0 <= bound ->
  Pr_above x first (error l n x) gamma <= beta -> mean fallback <= bound ->
  mean (with_fallback l r first fallback) <= gamma + beta * bound + turn_cost r.
Proof.
  intros gamma_nonneg bound_nonneg rarely_fails fallback_mean.
  apply Rle_trans with (E x first (fun y1 => bound * above (error l n x y1) gamma + (gamma + turn_cost r))).
  - unfold mean, with_fallback. rewrite E_bind. apply E_le. intro y1.
    destruct (above_cases (error l n x y1) gamma) as [[_ ->] | [succeeded ->]].
    + eapply Rle_trans; [apply no_worse_than_fallback | lra].
    + eapply Rle_trans; [apply no_worse_than_first | lra].
  - rewrite E_affine. unfold Pr_above in rarely_fails. nra.
Qed.

End Fallback.

(* One candidate needs no argument. *)
Lemma accurate_from_two (M : selector) C e :
  (forall X l rho, always (fun y => In y (seq 0 1)) (M X l 1%nat rho)) ->
  (forall X l x n rho, (2 <= n)%nat -> 0 < rho ->
     E x (M X l n rho) (error l n x) <= C * depth n * Rpower (1 + log2 (depth n)) e / sqrt rho) ->
  accurate M C e.
Proof.
  intros returned several X l x [| [| n]] rho nonempty rho_pos; [easy | | apply several; auto with arith].
  eapply Rle_trans; [apply (E_one_candidate l x _ (fun e => e)), returned | rewrite depth_1; lra].
Qed.
