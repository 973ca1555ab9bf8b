(* Written by `verify coq`, format 1. *)

(* Counting the subsets that hold one near candidate and otherwise only far ones, by induction on the list. *)

From Coq Require Import Reals Lra Lia List.
From Verify.Paper Require Import Statements Lists Binomials.
Import ListNotations.
Open Scope R_scope.

Definition count (p : nat -> bool) (C : list nat) : nat := length (filter p C).

Lemma count_cons p y C : count p (y :: C) = if p y then S (count p C) else count p C.
Proof. unfold count. simpl. now destruct (p y). Qed.

Lemma count_complement p C : (count (fun y => negb (p y)) C + count p C = length C)%nat.
Proof. induction C as [| y C IH]; [easy |]. rewrite !count_cons. destruct (p y); simpl; lia. Qed.

Lemma count_pos p C y : In y C -> p y = true -> (1 <= count p C)%nat.
Proof.
  intros member holds. assert (kept : In y (filter p C)) by now apply filter_In.
  unfold count. destruct (filter p C); [easy | simpl; lia].
Qed.

Lemma count_subsets C : forall m, INR (length (subsets_of_size m C)) = binomial (length C) m.
Proof.
  induction C as [| y C IH]; intros [| m]; try reflexivity.
  cbn [subsets_of_size length binomial]. now rewrite size_app, size_map, plus_INR, !IH.
Qed.

(* The counts are stated for any weight that is at least 1 on the subsets in question. *)
Section NearAndFar.
Variables near far : nat -> bool.
Hypothesis near_not_far : forall y, near y = true -> far y = false.
Let all_far (D : list nat) := Forall (fun z => far z = true) D.

Lemma count_all_far C : forall m weight, (forall D, 0 <= weight D) -> (forall D, all_far D -> 1 <= weight D) ->
  binomial (count far C) m <= sum weight (subsets_of_size m C).
Proof.
  induction C as [| y C IH]; intros [| m] weight nonneg counted.
  1, 3: rewrite binomial_0; simpl; specialize (counted [] (Forall_nil _)); lra.
  { simpl. lra. }
  cbn [subsets_of_size]. rewrite sum_app, sum_map, count_cons.
  pose proof (IH (S m) weight nonneg counted) as without_y. destruct (far y) eqn:y_far.
  - apply Rplus_le_compat; [| exact without_y]. apply IH; [auto |]. intros. now apply counted, Forall_cons.
  - pose proof (sum_nonneg (fun D => weight (y :: D)) (subsets_of_size m C) (fun _ => nonneg _)). lra.
Qed.

Theorem count_one_near C : forall m weight, (forall D, 0 <= weight D) ->
  (forall y before after, near y = true -> all_far (before ++ after) -> 1 <= weight (before ++ y :: after)) ->
  INR (count near C) * binomial (count far C) m <= sum weight (subsets_of_size (S m) C).
Proof.
  induction C as [| y C IH]; intros m weight nonneg counted; [simpl; lra |].
  cbn [subsets_of_size]. rewrite sum_app, sum_map, !count_cons.
  pose proof (IH m weight nonneg counted) as without_y.
  pose proof (sum_nonneg (fun D => weight (y :: D)) (subsets_of_size m C) (fun _ => nonneg _)) as with_y.
  destruct (near y) eqn:y_near; [| destruct (far y) eqn:y_far; [| lra]].
  - (* y is the near one, and the rest are far *)
    rewrite (near_not_far y y_near), S_INR.
    pose proof (count_all_far C m (fun D => weight (y :: D)) (fun _ => nonneg _) (fun D => counted y [] D y_near)).
    lra.
  - (* y is one of the far companions *)
    destruct m as [| m]; [rewrite binomial_0 in *; lra |]. cbn [binomial].
    enough (INR (count near C) * binomial (count far C) m <= sum (fun D => weight (y :: D)) (subsets_of_size (S m) C))
      by lra.
    apply IH; [auto |]. intros z before after z_near rest_far.
    apply (counted z (y :: before)); [easy | now apply Forall_cons].
Qed.

End NearAndFar.
