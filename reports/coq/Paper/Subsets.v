(* Written by `verify coq`, format 1. *)

(* subsets_of_size lists each subset of that size once, so a pick from it is a uniform subset. *)

From Coq Require Import Reals Lia List.
From Verify.Paper Require Import Statements Lists Expectation.
Import ListNotations.

Lemma subsets_of_size_0 C : subsets_of_size 0 C = [[]].
Proof. now destruct C. Qed.

Lemma listed_is_subset C : forall m D,
  In D (subsets_of_size m C) -> length D = m /\ (m <= length C)%nat /\ incl D C.
Proof.
  induction C as [| y C IH]; intros [| m] D listed; simpl in listed.
  1, 3: destruct listed as [<- | []]; repeat split; [lia | easy].
  { easy. }
  apply in_app_or in listed as [with_y | without_y].
  - apply in_map_iff in with_y as (D' & <- & listed). apply IH in listed as (<- & fits & inside).
    repeat split; [simpl; lia | auto using incl_cons, in_eq, incl_tl].
  - apply IH in without_y as (size & fits & inside). repeat split; [easy | simpl; lia | now apply incl_tl].
Qed.

Theorem subset_is_listed (chosen : nat -> bool) C :
  In (filter chosen C) (subsets_of_size (length (filter chosen C)) C).
Proof.
  induction C as [| y C IH]; simpl; [auto |]. destruct (chosen y); simpl.
  - apply in_or_app. left. now apply in_map.
  - destruct (filter chosen C); simpl in *; auto using in_or_app.
Qed.

Theorem listed_once C : NoDup C -> forall m, NoDup (subsets_of_size m C).
Proof.
  induction 1 as [| y C fresh _ IH]; intros [| m]; simpl; try (repeat constructor; easy).
  induction (IH m) as [| D rest D_fresh _ rest_once]; simpl; [apply IH |].
  constructor; [| exact rest_once]. intros [with_y | without_y]%in_app_or.
  - apply in_map_iff in with_y as (D' & [= ->] & listed). auto.
  - apply listed_is_subset in without_y as (_ & _ & inside). apply fresh, inside, in_eq.
Qed.

Definition is_subset (n : nat) (C : list nat) : Prop := C <> [] /\ (length C <= n)%nat /\ incl C (seq 0 n).

Lemma always_draw {X} n : (1 <= n)%nat -> always (is_subset n) (@draw X n).
Proof.
  intro nonempty. apply (always_bind _ _ _ _ (always_true _)). intros k _.
  apply (always_weaken _ _ _ (always_pick _ _)). intros C [listed | ->].
  - apply listed_is_subset in listed as (size & fits & inside). rewrite size_seq in fits.
    repeat split; [| lia | easy]. intros ->. symmetry in size. now apply Nat.pow_nonzero in size.
  - repeat split; [easy .. |]. intros y [<- | []]. apply in_seq. lia.
Qed.
