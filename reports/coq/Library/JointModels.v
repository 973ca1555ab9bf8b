(* Written by `verify coq`, format 1. *)

(* Taylor models in several variables at once: polynomials with intervals for coefficients, in the distances
   of the variables from the centre of a box. The coefficients of the highest degree take up the remainder. *)

From Coq Require Import Reals List Lra.
From Verify.Library Require Import Meaning Terms Entry Table Series.
Import ListNotations.
Local Open Scope R_scope.

Section Polynomials.
Context {A : intervals}.

(* `Horner a b` is a + d * b, where d is the first distance and a has only the later ones. *)
Inductive polynomial := Level (i : A) | Horner (a b : polynomial).

Fixpoint may_be P distances y := match P, distances with
  | Level i, _ => encloses i y
  | Horner a b, d :: later => exists u v, may_be a later u /\ may_be b distances v /\ y = u + d * v
  | Horner _ _, [] => False
  end.

Lemma horner_may_be a b d later u v y : may_be a later u -> may_be b (d :: later) v -> y = u + d * v -> may_be (Horner a b) (d :: later) y.
Proof. intros. now exists u, v. Qed.

Local Ltac parts H := lazymatch type of H with may_be _ ?ds _ =>
  let u := fresh "u" in let v := fresh "v" in
  (is_var ds; destruct ds; [easy |]) || idtac; destruct H as (u & v & ? & ? & ->) end.

Fixpoint shifted i P := match P with Level j => Level (i + j)%I | Horner a b => Horner (shifted i a) b end.

Lemma shifted_ok i x P : encloses i x -> forall ds y, may_be P ds y -> may_be (shifted i P) ds (x + y).
Proof.
  intro. induction P as [| a OfA b _]; intros ds y Y; [now apply add_ok |].
  parts Y. eapply horner_may_be; eauto. ring.
Qed.

Fixpoint scaled i P := match P with Level j => Level (i * j)%I | Horner a b => Horner (scaled i a) (scaled i b) end.

Lemma scaled_ok i x P : encloses i x -> forall ds y, may_be P ds y -> may_be (scaled i P) ds (x * y).
Proof.
  intro. induction P as [| a OfA b OfB]; intros ds y Y; [now apply mul_ok |].
  parts Y. eapply horner_may_be; eauto. ring.
Qed.

Fixpoint sum P Q := match P, Q with
  | Level i, _ => shifted i Q
  | _, Level j => shifted j P
  | Horner a b, Horner c d => Horner (sum a c) (sum b d)
  end.

Lemma sum_ok P : forall Q ds x y, may_be P ds x -> may_be Q ds y -> may_be (sum P Q) ds (x + y).
Proof.
  induction P as [| a OfA b OfB]; intros Q ds x y X Y; [now apply shifted_ok |].
  destruct Q; [rewrite Rplus_comm; now apply (shifted_ok _ _ (Horner a b)) |].
  parts X. parts Y. eapply horner_may_be; eauto. ring.
Qed.

(* `sides` enclose the distances. *)
Fixpoint values P (sides : list A) : A := match P, sides with
  | Level i, _ => i
  | Horner a b, side :: later => (values a later + side * values b sides)%I
  | Horner _ _, [] => anything
  end.

Lemma values_ok P : forall sides ds y, Forall2 encloses sides ds -> may_be P ds y -> encloses (values P sides) y.
Proof.
  induction P as [| a OfA b OfB]; intros sides ds y Sides Y; [easy |].
  parts Y. inversion Sides; subst. simpl. by_shape; eauto.
Qed.

Fixpoint truncated P degree sides := match P, degree with
  | Horner a b, S lower => Horner (truncated a degree (tl sides)) (truncated b lower sides)
  | _, _ => Level (values P sides)
  end.

Lemma truncated_ok P : forall degree sides ds y, Forall2 encloses sides ds -> may_be P ds y -> may_be (truncated P degree sides) ds y.
Proof.
  induction P as [| a OfA b OfB]; intros degree sides ds y Sides Y; [easy |].
  destruct degree; [exact (values_ok _ _ _ _ Sides Y) |].
  parts Y. inversion Sides; subst. eapply horner_may_be; eauto.
Qed.

(* Multiplies each coefficient of a power of the first distance, given the degree that is left for it. *)
Fixpoint each_times (times : nat -> polynomial -> polynomial) Q degree sides := match Q, degree with
  | Horner c d, S lower => Horner (times degree c) (each_times times d lower sides)
  | _, _ => Horner (times degree (Level (values Q sides))) (Level (integer 0))
  end.

Lemma each_times_ok times sides d later x Q : Forall2 encloses sides (d :: later) ->
  (forall degree c y, may_be c later y -> may_be (times degree c) later (x * y)) ->
  forall degree y, may_be Q (d :: later) y -> may_be (each_times times Q degree sides) (d :: later) (x * y).
Proof.
  intros Sides Times.
  assert (Last : forall degree i y, encloses i y -> may_be (Horner (times degree (Level i)) (Level (integer 0))) (d :: later) (x * y)).
  { intros degree i y Y. eapply horner_may_be; [apply Times, Y | apply integer_ok | ring]. }
  induction Q as [| c _ e OfE]; intros degree y Y; [now apply Last |].
  destruct degree; [exact (Last _ _ _ (values_ok _ _ _ _ Sides Y)) |].
  parts Y. eapply horner_may_be; eauto. ring.
Qed.

Fixpoint product P degree Q sides := match P, degree with
  | Level i, _ => scaled i (truncated Q degree sides)
  | _, O => Level (values P sides * values Q sides)%I
  | Horner a b, S lower => match Q with
      | Level j => scaled j (truncated P degree sides)
      | _ => sum (each_times (fun degree c => product a degree c (tl sides)) Q degree sides)
          (Horner (Level (integer 0)) (product b lower (truncated Q lower sides) sides))
      end
  end.

Lemma product_ok P : forall degree Q sides ds x y, Forall2 encloses sides ds ->
  may_be P ds x -> may_be Q ds y -> may_be (product P degree Q sides) ds (x * y).
Proof.
  induction P as [| a OfA b OfB]; intros degree Q sides ds x y Sides X Y; [now apply scaled_ok, truncated_ok |].
  destruct degree; [apply mul_ok; eapply values_ok; eassumption |].
  destruct Q as [j | c e]; [rewrite Rmult_comm; now apply scaled_ok, truncated_ok |].
  parts X. replace (_ * y) with (u * y + (0 + r * (v * y))) by ring. apply sum_ok.
  - apply each_times_ok; trivial. inversion Sides; subst. eauto.
  - eapply horner_may_be; [apply integer_ok | | reflexivity]. eauto using truncated_ok.
Qed.

(** * The models on a box *)

Variables (degree : nat) (sides : list A).

Definition place_in_box := {distances | Forall2 encloses sides distances}.
Definition passes (r : place_in_box) P y := may_be P (proj1_sig r) y.
Definition difference P Q := sum P (scaled (integer (-1)) Q).

Lemma difference_ok r P Q x y : passes r P x -> passes r Q y -> passes r (difference P Q) (x - y).
Proof. intros. replace (x - y) with (x + -1 * y) by ring. apply sum_ok, scaled_ok; auto using integer_ok. Qed.

Definition models_with functions functions_ok : models A :=
  Build_models A polynomial place_in_box passes degree
    Level (fun P => values P sides) functions sum difference (fun P Q => product P degree Q sides)
    (fun _ _ _ Inside => Inside) (fun r P x => values_ok P _ _ x (proj2_sig r)) functions_ok
    (fun r P Q => sum_ok P Q _) difference_ok (fun r P Q x y => product_ok P _ Q _ _ x y (proj2_sig r)).

Definition ring_models : models A := models_with (fun f P => Level (builtin f (values P sides)))
  (fun r f P x Passes => builtin_ok _ f _ _ (values_ok P _ _ x (proj2_sig r) Passes)).

Definition joint_models : models A := models_with (primitive_series ring_models) (primitive_series_ok ring_models).

Definition joint_unary f : polynomial -> polynomial := expansion_of (entry_of f) joint_models.

Definition joint_binary f exponent (P Q : polynomial) : polynomial := match f with
  | Add => sum P Q
  | Sub => difference P Q
  | Mul => product P degree Q sides
  | Div => product P degree (reciprocal_series ring_models Q) sides
  | Pow => match integer_value exponent with
      | Some (Zpos n) => power_series ring_models P n
      | Some (Zneg n) => reciprocal_series ring_models (power_series ring_models P n)
      | Some Z0 => Level (integer 1)
      | None => Level anything
      end
  | _ => Level anything
  end.

Lemma joint_unary_ok r f P x : passes r P x -> passes r (joint_unary f P) (apply1 f x).
Proof. exact (expand_ok _ _ (expansion_of (entry_of f) joint_models) r P x). Qed.

Lemma joint_binary_ok r f exponent P Q x y : (forall n, integer_value exponent = Some n -> y = IZR n) ->
  passes r P x -> passes r Q y -> passes r (joint_binary f exponent P Q) (apply2 f x y).
Proof.
  intros Exponent X Y. destruct f; try apply anything_ok; cbn [joint_binary apply2].
  - now apply sum_ok.
  - now apply difference_ok.
  - now apply (model_mul_ok _ ring_models).
  - replace (x / y) with (x * (1 / y)) by (unfold Rdiv; ring). now apply (model_mul_ok _ ring_models), (reciprocal_series_ok ring_models).
  - destruct integer_value as [n |]; [rewrite (Exponent n eq_refl), power_integer | apply anything_ok].
    destruct n; [apply integer_ok | now apply (power_series_ok ring_models) |].
    simpl powerRZ. rewrite <- (Rmult_1_l (/ _)). now apply (reciprocal_series_ok ring_models), (power_series_ok ring_models).
Qed.

(* The variable x, whose distance is the one at its place in xs. *)
Fixpoint coordinate xs x (centre : A) := match xs with
  | [] => Level anything
  | y :: later => if Nat.eqb x y then Horner (Level centre) (Level (integer 1)) else Horner (coordinate later x centre) (Level (integer 0))
  end.

Lemma coordinate_ok (p c : point) xs x centre : encloses centre (c x) -> may_be (coordinate xs x centre) (map (fun y => p y - c y) xs) (p x).
Proof.
  intro Centre. induction xs as [| y later Later]; [apply anything_ok |]. cbn [coordinate map].
  destruct (Nat.eqb_spec x y) as [<- |]; (eapply horner_may_be; [eassumption | apply integer_ok | ring]).
Qed.

End Polynomials.
