(* Written by `verify coq`, format 1. *)

(* Lengths, sums and minima of lists. *)

From Coq Require Import Reals Lra Lia List.
From Verify.Paper Require Import Statements.
Import ListNotations.
Open Scope R_scope.

(** * Lengths. No name for these in the standard library suits both Coq 8.16 and Coq 8.20. *)

Lemma size_seq n : forall start, length (seq start n) = n.
Proof. induction n; simpl; auto. Qed.

Lemma size_app {A} (l l' : list A) : length (l ++ l') = (length l + length l')%nat.
Proof. induction l; simpl; auto. Qed.

Lemma size_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; simpl; auto. Qed.

Lemma seq_nonempty start n : (1 <= n)%nat -> seq start n <> [].
Proof. destruct n; [lia | easy]. Qed.

(** * Sums *)

Section Sums.
Context {B : Type}.
Implicit Types (f g : B -> R) (l : list B).

Lemma sum_le f g l : (forall b, In b l -> f b <= g b) -> sum f l <= sum g l.
Proof. induction l; simpl; intros; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_ext f g l : (forall b, f b = g b) -> sum f l = sum g l.
Proof. intro same. induction l; simpl; congruence. Qed.

Lemma sum_linear f g a b l : sum (fun y => a * f y + b * g y) l = a * sum f l + b * sum g l.
Proof. induction l; simpl; lra. Qed.

Lemma sum_const c l : sum (fun _ => c) l = c * INR (length l).
Proof. induction l; cbn [sum length]; [simpl | rewrite S_INR]; lra. Qed.

Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
Proof. induction l; simpl; lra. Qed.

Lemma sum_map {A} f (h : A -> B) (l : list A) : sum f (map h l) = sum (fun a => f (h a)) l.
Proof. induction l; simpl; lra. Qed.

Lemma sum_nonneg f l : (forall b, 0 <= f b) -> 0 <= sum f l.
Proof. intro nonneg. induction l as [| b l IH]; simpl; [| specialize (nonneg b)]; lra. Qed.

Lemma term_le_sum f l b : (forall b, 0 <= f b) -> In b l -> f b <= sum f l.
Proof.
  intros nonneg member. apply in_split in member as (before & after & ->). rewrite sum_app. simpl.
  pose proof (sum_nonneg f before nonneg). pose proof (sum_nonneg f after nonneg). lra.
Qed.

End Sums.

Lemma sum_nth {B} (f : B -> R) default l : sum (fun i => f (nth i l default)) (seq 0 (length l)) = sum f l.
Proof. induction l as [| b l IH]; [easy |]. cbn [length seq sum]. now rewrite <- seq_shift, sum_map, <- IH. Qed.

(** * Minima *)

Lemma least_cons f y C : C <> [] -> least f (y :: C) = Rmin (f y) (least f C).
Proof. now destruct C. Qed.

Lemma least_le f C y : In y C -> least f C <= f y.
Proof.
  induction C as [| z C IH]; [easy |]. intros [-> | member].
  - destruct C; [apply Rle_refl | apply Rmin_l].
  - rewrite least_cons by now destruct C. eapply Rle_trans; [apply Rmin_r | auto].
Qed.

Lemma least_attained f C : C <> [] -> exists y, In y C /\ least f C = f y.
Proof.
  induction C as [| z [| z' C] IH]; intros nonempty; [easy | exists z; simpl; auto |].
  destruct IH as (y & member & attained); [easy |]. rewrite least_cons by easy.
  apply Rmin_case; [exists z | exists y]; auto using in_eq, in_cons.
Qed.

Lemma least_ge f C v : C <> [] -> (forall y, In y C -> v <= f y) -> v <= least f C.
Proof. intros nonempty bound. destruct (least_attained f C nonempty) as (y & member & ->). auto. Qed.

Lemma least_app f C D : C <> [] -> D <> [] -> least f (C ++ D) = Rmin (least f C) (least f D).
Proof.
  intros C_nonempty D_nonempty. induction C as [| y [| z C] IH]; [easy | now apply least_cons |].
  rewrite <- app_comm_cons, least_cons, IH, (least_cons f y) by easy. apply Rmin_assoc.
Qed.
