(* Written by `verify coq`, format 1. *)

(* The loop and the recursion satisfy their equations, and every algorithm returns a candidate. *)

From Coq Require Import Reals Lra Lia List FunctionalExtensionality.
From Verify.Paper Require Import Statements Lists Expectation Rounding Subsets.
Import ListNotations.
Open Scope R_scope.

(** * BinTree's loop: a step calls only on shorter lists, so further repetitions change nothing *)

Lemma halves (C : list nat) : (2 <= length C)%nat ->
  let C1 := firstn ((length C + 1) / 2) C in
  let C2 := skipn ((length C + 1) / 2) C in
  (length C1 + length C2 = length C /\ 1 <= length C2 <= length C1 /\ length C1 <= length C2 + 1)%nat.
Proof.
  intros several C1 C2.
  pose proof (Nat.div_mod (length C + 1) 2). pose proof (Nat.mod_upper_bound (length C + 1) 2).
  assert (length C1 = (length C + 1) / 2)%nat by (apply firstn_length_le; lia).
  assert (length C1 + length C2 = length C)%nat by (unfold C1, C2; now rewrite <- size_app, firstn_skipn).
  lia.
Qed.

Lemma loop_step_ext {X} (l : losses X) r again again' C :
  (forall D, (length D < length C)%nat -> again D = again' D) -> loop_step l r again C = loop_step l r again' C.
Proof.
  intro same. unfold loop_step. destruct (Nat.leb_spec (length C) 1) as [| several]; [easy |].
  pose proof (halves C several) as sizes. cbv zeta in *.
  f_equal. extensionality yes. apply same. destruct yes; lia.
Qed.

Lemma loop_settles {X} (l : losses X) r start : forall i j C, (length C < i)%nat -> (length C < j)%nat ->
  Nat.iter i (loop_step l r) start C = Nat.iter j (loop_step l r) start C.
Proof. induction i as [| i IH]; intros [| j] C ? ?; try lia. apply loop_step_ext. intros. apply IH; lia. Qed.

Theorem loop_unfolds : loop_equation.
Proof. intros X l r C. apply loop_step_ext. intros D shorter. apply loop_settles; lia. Qed.

(* P d C m speaks of a run m on the candidates C that has at most d turns. *)
Lemma loop_induction {X} (l : losses X) r (P : nat -> list nat -> alg X nat -> Prop) :
  (forall d y, P d [y] (Return y)) ->
  (forall d C1 C2 next, C1 <> [] -> C2 <> [] -> P d C1 (next false) -> P d C2 (next true) ->
     P (S d) (C1 ++ C2) (Ask (query l C1 C2) r next)) ->
  forall C, C <> [] -> P (Nat.log2_up (length C)) C (loop l r C).
Proof.
  intros leaf turn C. generalize (size_le_pow (length C)). generalize (Nat.log2_up (length C)) as d.
  intro d. revert C. induction d as [| d IH]; intros C fits nonempty.
  all: rewrite loop_unfolds; unfold loop_step; destruct (Nat.leb_spec (length C) 1) as [single | several].
  1, 3: destruct C as [| y [| z C]]; [easy | apply leaf | simpl in single; lia].
  { simpl in fits. lia. }
  pose proof (halves C several) as sizes. cbv zeta in *. rewrite Nat.pow_succ_r' in fits.
  rewrite <- (firstn_skipn ((length C + 1) / 2) C) at 1.
  set (C1 := firstn _ C) in *. set (C2 := skipn _ C) in *.
  assert (C1 <> [] /\ C2 <> []) as [] by (split; intros empty%length_zero_iff_nil; lia).
  apply turn; try apply IH; easy || lia.
Qed.

(** * RecurGap's recursion: likewise, if there are fewer subsets than candidates *)

Definition subset_count (c : constants) (K : R) : nat := round_up (Rpower 2 (subsets c * sqrt K - 1)).

Lemma subset_count_pos c K : (1 <= subset_count c K)%nat.
Proof. apply round_up_pos, Rpower_pos. Qed.

Section Recursion.
Variable c : constants.
Hypothesis fewer : forall n, threshold c < depth n -> (subset_count c (depth n) < n)%nat.

Lemma recurgap_step_ext {X} again again' (l : losses X) n rho beta :
  (forall l' T rho' beta', (T < n)%nat -> again l' T rho' beta' = again' l' T rho' beta') ->
  recurgap_step c again l n rho beta = recurgap_step c again' l n rho beta.
Proof.
  intro same. unfold recurgap_step. do 2 (destruct Rle_dec; [easy |]).
  f_equal. extensionality drawn. rewrite same; [easy |]. apply fewer. lra.
Qed.

Lemma recurgap_settles {X} start : forall i j (l : losses X) n rho beta, (n < i)%nat -> (n < j)%nat ->
  Nat.iter i (recurgap_step c) start l n rho beta = Nat.iter j (recurgap_step c) start l n rho beta.
Proof.
  induction i as [| i IH]; intros [| j] l n rho beta ? ?; try lia.
  apply recurgap_step_ext. intros. apply IH; lia.
Qed.

Theorem recurgap_unfolds : recurgap_equation c.
Proof. intros X l n rho beta. apply recurgap_step_ext. intros. apply recurgap_settles; lia. Qed.

End Recursion.

(** * What is returned *)

Section Returns.
Context {X : Type}.
Implicit Types l : losses X.

Lemma bintree_returns l C rho : C <> [] -> always (fun y => In y C) (bintree l C rho).
Proof.
  apply (loop_induction l _ (fun _ C m => always (fun y => In y C) m)); [simpl; auto |].
  intros _ C1 C2 next _ _ in_C1 in_C2 [|].
  - apply (always_weaken _ _ _ in_C2). auto using in_or_app.
  - apply (always_weaken _ _ _ in_C1). auto using in_or_app.
Qed.

Lemma recurgap_returns c l n rho beta : (1 <= n)%nat ->
  always (fun y => In y (seq 0 n)) (recurgap c l n rho beta).
Proof.
  unfold recurgap. generalize (S n) as steps. intro steps. revert l n rho beta.
  induction steps as [| steps IH]; intros l n rho beta nonempty; [apply in_seq; lia |].
  change (Nat.iter (S steps) ?step ?start) with (step (Nat.iter steps step start)). unfold recurgap_step at 1.
  do 2 (destruct Rle_dec; [now apply bintree_returns, seq_nonempty |]).
  eapply always_bind; [now apply always_times, always_draw |]. intros drawn [count are_subsets].
  eapply always_bind; [apply IH, subset_count_pos |]. intros t in_range%in_seq.
  destruct (are_subsets (nth t drawn [])) as (has_member & _ & inside); [apply nth_In; lia |].
  exact (always_weaken _ _ _ (bintree_returns l _ _ has_member) inside).
Qed.

Lemma better_returns (P : nat -> Prop) l r y1 y2 : P y1 -> P y2 -> always P (better l r y1 y2).
Proof. now intros ? ? [|]. Qed.

Lemma combined_returns c l n rho : (1 <= n)%nat -> always (fun y => In y (seq 0 n)) (combined c l n rho).
Proof.
  intro nonempty.
  eapply always_bind; [now apply recurgap_returns | intros y1 ?].
  eapply always_bind; [now apply bintree_returns, (seq_nonempty 0 n) | intros y2 ?].
  now apply better_returns.
Qed.

Lemma three_runs_returns c l n rho : (1 <= n)%nat -> always (fun y => In y (seq 0 n)) (three_runs c l n rho).
Proof.
  intro nonempty.
  eapply always_bind; [now apply recurgap_returns | intros y1 ?].
  eapply always_bind; [now apply recurgap_returns | intros y2 ?].
  eapply always_bind; [now apply bintree_returns, (seq_nonempty 0 n) | intros y3 ?].
  eapply always_bind; [now apply (better_returns (fun y => In y (seq 0 n))) | intros y ?].
  now apply better_returns.
Qed.

(* With one candidate there is no error. *)
Lemma E_one_candidate l x m f :
  always (fun y => In y (seq 0 1)) m -> E x m (fun y => f (error l 1 x y)) <= f 0.
Proof.
  intro returned. rewrite <- (E_const x m (f 0)). apply (E_le_on x _ _ _ _ returned).
  intros y [<- | []]. right. f_equal. unfold error. simpl. ring.
Qed.

End Returns.
