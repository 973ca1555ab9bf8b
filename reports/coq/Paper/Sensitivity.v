(* Written by `verify coq`, format 1. *)

(* Every query, and every derived loss, has sensitivity 1 if the losses have. Minima and maxima move by no
   more than their arguments, a difference by twice as much, and the factor ½ takes that back. *)

From Coq Require Import Reals Lra List.
From Coquelicot Require Import Rcomplements.
From Verify.Paper Require Import Statements Lists.
Import ListNotations.
Open Scope R_scope.

Definition within (c a b : R) : Prop := - c <= a - b <= c.

Definition sensitive_losses {X} (neighbours : X -> X -> Prop) (l : losses X) : Prop :=
  forall y, sensitivity_1 neighbours (fun x => l x y).

(** * How far each operation moves *)

Lemma Rmin_within c a a' b b' : within c a a' -> within c b b' -> within c (Rmin a b) (Rmin a' b').
Proof. unfold within, Rmin. repeat destruct Rle_dec; lra. Qed.

Lemma Rmax_within c a a' b b' : within c a a' -> within c b b' -> within c (Rmax a b) (Rmax a' b').
Proof. unfold within, Rmax. repeat destruct Rle_dec; lra. Qed.

Lemma half_within a b : within 2 a b -> within 1 (a / 2) (b / 2).
Proof. unfold within. lra. Qed.

Lemma least_within c f g C : (forall y, within c (f y) (g y)) -> within c (least f C) (least g C).
Proof.
  intro close. induction C as [| y [| z C] IH].
  - specialize (close O). unfold within in *. simpl. lra.
  - apply close.
  - now apply Rmin_within.
Qed.

Section TwoInputs.
Variables f g : nat -> R.
Hypothesis close : forall y, within 1 (f y) (g y).

Lemma difference_within C D : within 2 (least f C - least f D) (least g C - least g D).
Proof.
  pose proof (least_within 1 f g C close). pose proof (least_within 1 f g D close). unfold within in *. lra.
Qed.

Lemma minus_gap_within C : within 2 (- gap f C) (- gap g C).
Proof. unfold gap. rewrite !Ropp_involutive. apply least_within. intro y. apply difference_within. Qed.

Lemma derived_loss_within n xi C : within 1 (derived_loss f n xi C) (derived_loss g n xi C).
Proof.
  unfold derived_loss. set (allowance := (depth n + sqrt (depth n)) * xi).
  assert (excess_within :
    within 2 (least f C - least f (seq 0 n) - allowance) (least g C - least g (seq 0 n) - allowance)).
  { pose proof (difference_within C (seq 0 n)). unfold within in *. lra. }
  apply half_within. destruct (length C <=? 1); [easy |].
  apply Rmax_within; [easy | apply minus_gap_within].
Qed.

End TwoInputs.

(** * The same, for all neighbours *)

Section Neighbours.
Context {X : Type} (neighbours : X -> X -> Prop) (l : losses X).
Hypothesis sensitive : sensitive_losses neighbours l.

Lemma losses_within x x' : neighbours x x' -> forall y, within 1 (l x y) (l x' y).
Proof. intros adjacent y. now apply Rabs_le_between, sensitive. Qed.

Theorem query_sensitive C1 C2 : sensitivity_1 neighbours (query l C1 C2).
Proof. intros x x' adjacent. now apply Rabs_le_between, half_within, difference_within, losses_within. Qed.

Theorem derived_losses_sensitive n xi drawn :
  sensitive_losses neighbours (fun x t => derived_loss (l x) n xi (nth t drawn [])).
Proof. intros t x x' adjacent. now apply Rabs_le_between, derived_loss_within, losses_within. Qed.

End Neighbours.
