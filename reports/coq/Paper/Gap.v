(* Written by `verify coq`, format 1. *)

(* The gap and the derived loss, in terms of one member that leads all the others. *)

From Coq Require Import Reals Lra Lia List.
From Verify.Paper Require Import Statements Lists.
Import ListNotations.
Open Scope R_scope.

Definition leads (f : nat -> R) (C : list nat) (y : nat) (lead : R) : Prop :=
  In y C /\ forall z, In z C -> z <> y -> f y + lead <= f z.

(** * The gap *)

Lemma gap_of_leader f C y z lead : leads f C y lead -> In z C -> z <> y -> lead <= gap f C.
Proof.
  intros [member ahead] other distinct.
  assert (others_behind : f y + lead <= least f (remove Nat.eq_dec y C)).
  { apply least_ge.
    - intro empty. apply (in_in_remove Nat.eq_dec C distinct) in other. now rewrite empty in other.
    - intros z' [? ?]%in_remove. auto. }
  pose proof (least_le f C y member).
  pose proof (least_le (fun y => least f C - least f (remove Nat.eq_dec y C)) C y member).
  unfold gap. lra.
Qed.

(* The member whose removal raises the least loss is the minimum index. *)
Lemma leader_of_gap f C lead : C <> [] -> 0 < lead <= gap f C -> exists y, leads f C y lead /\ f y = least f C.
Proof.
  intros nonempty wide. unfold gap in wide.
  destruct (least_attained (fun y => least f C - least f (remove Nat.eq_dec y C)) C nonempty)
    as (y & member & attained).
  assert (others_behind : forall z, In z C -> z <> y -> least f C + lead <= f z).
  { intros z other distinct. pose proof (least_le f _ z (in_in_remove Nat.eq_dec C distinct other)). lra. }
  assert (is_least : f y = least f C).
  { destruct (least_attained f C nonempty) as (best & best_member & best_least).
    destruct (Nat.eq_dec best y) as [<- | distinct]; [easy |].
    specialize (others_behind best best_member distinct). lra. }
  exists y. unfold leads. now rewrite is_least.
Qed.

(** * The derived loss *)

Section Derived.
Variables (f : nat -> R) (n : nat) (xi : R).
Let excess y := f y - least f (seq 0 n) - (depth n + sqrt (depth n)) * xi.

Lemma derived_loss_of_leader before y after lead : 0 < lead -> excess y <= - lead ->
  (forall z, In z (before ++ after) -> f y + lead <= f z) ->
  2 * derived_loss f n xi (before ++ y :: after) <= - lead.
Proof.
  intros positive near ahead. unfold derived_loss, excess in *. set (C := before ++ y :: after).
  pose proof (least_le f C y (in_elt y before after)) as least_near.
  destruct (Nat.leb_spec (length C) 1) as [| several]; [lra |].
  assert (is_leader : leads f C y lead).
  { split; [apply in_elt |]. intros z [| other]%in_elt_inv distinct; [easy | auto]. }
  assert (exists z, In z (before ++ after)) as [z other].
  { destruct before as [| z ?]; [destruct after as [| z ?]; [simpl in several; lia |] |]; exists z; now left. }
  assert (lead <= gap f C).
  { apply (gap_of_leader f C y z lead is_leader).
    - apply in_or_app. apply in_app_or in other as [|]; auto using in_cons.
    - intros ->. apply ahead in other. lra. }
  apply Rmax_case; lra.
Qed.

Lemma leader_of_derived_loss C lead : C <> [] -> 0 < lead -> 2 * derived_loss f n xi C <= - lead ->
  exists y, leads f C y lead /\ excess y <= - lead.
Proof.
  intros nonempty positive. unfold derived_loss, excess.
  destruct (Nat.leb_spec (length C) 1) as [single | several]; intro small.
  - destruct C as [| y [| z C]]; [easy | | simpl in single; lia].
    exists y. cbn [least] in small. repeat split; [now left | now intros z [<- | []] | lra].
  - revert small. unfold Rmax. destruct Rle_dec; intro small.
    all: destruct (leader_of_gap f C lead nonempty) as (y & is_leader & is_least); [lra |].
    all: exists y; split; [easy | lra].
Qed.

End Derived.
