(* Written by `verify coq`, format 1. *)

(* Taylor's theorem, and with it a function of a Taylor model. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Library Require Import Gauss.
From Verify.Library Require Entry.
Local Open Scope R_scope.

Definition lies_between a b x := a <= x <= b \/ b <= x <= a.

Section Taylor.
(* The n-th derivative of a function over n!. *)
Variable coefficient : nat -> R -> R.

Definition has_slopes x := forall n, is_derive (coefficient n) x ((INR n + 1) * coefficient (S n) x).

(* The terms below degree n, around `centre` and at y. *)
Fixpoint taylor_sum n y centre :=
  match n with O => 0 | S k => taylor_sum k y centre + coefficient k centre * (y - centre) ^ k end.

Lemma taylor_sum_at_centre n y : taylor_sum (S n) y y = coefficient 0 y.
Proof. induction n as [| n Before]; [simpl; ring |]. cbn [taylor_sum] in *. rewrite Before. simpl. ring. Qed.

Lemma power_of_gap_slope n y x : is_derive (fun x => (y - x) ^ S n) x (- ((INR n + 1) * (y - x) ^ n)).
Proof. rewrite <- S_INR. auto_derive; [easy |]. unfold Rminus. simpl. ring. Qed.

Lemma taylor_sum_slope n y x : has_slopes x ->
  is_derive (taylor_sum (S n) y) x ((INR n + 1) * coefficient (S n) x * (y - x) ^ n).
Proof.
  intro Slopes. induction n as [| n Before].
  - apply (is_derive_ext (coefficient 0)); [intro; simpl; ring |]. eapply slope_equals; [apply Slopes | simpl; ring].
  - eapply slope_equals.
    + exact (is_derive_plus _ _ _ _ _ Before (Derive.is_derive_mult _ _ _ _ _ (Slopes (S n)) (power_of_gap_slope n y x))).
    + change (plus ?a ?b = ?c) with (a + b = c :> R). cbv beta. ring.
Qed.

(* Lagrange's remainder, by Rolle's theorem on the expansion as a function of its centre. *)
Theorem taylor_lagrange n centre y : (forall x, lies_between centre y x -> has_slopes x) ->
  exists c, lies_between centre y c /\ coefficient 0 y = taylor_sum (S n) y centre + coefficient (S n) c * (y - centre) ^ S n.
Proof.
  unfold lies_between. intro Slopes.
  destruct (Req_dec centre y) as [-> | Apart]; [exists y; rewrite taylor_sum_at_centre; split; [lra | simpl; ring] |].
  set (last := (coefficient 0 y - taylor_sum (S n) y centre) / (y - centre) ^ S n).
  set (whole x := taylor_sum (S n) y x + last * (y - x) ^ S n).
  set (slope x := (coefficient (S n) x - last) * ((INR n + 1) * (y - x) ^ n)).
  assert (AtCentre : whole centre = coefficient 0 y) by (unfold whole, last; field; apply pow_nonzero; lra).
  assert (AtEnd : whole y = coefficient 0 y) by (unfold whole; rewrite taylor_sum_at_centre; simpl; ring).
  assert (Slope : forall x, has_slopes x -> derivable_pt_lim whole x (slope x)).
  { intros x Here. apply is_derive_Reals. eapply slope_equals;
      [exact (is_derive_plus _ _ _ _ _ (taylor_sum_slope n y x Here) (is_derive_scal _ _ last _ (power_of_gap_slope n y x))) |].
    change (plus ?a ?b = ?c) with (a + b = c :> R). unfold slope. ring. }
  assert (exists c, (centre < c < y \/ y < c < centre) /\ slope c = 0) as (c & Between & Flat).
  { apply Rdichotomy in Apart as [Order | Order]; destruct (MVT_cor2 whole slope _ _ Order) as (c & Change & ?);
      try (intros; apply Slope, Slopes; lra); exists c; (split; [lra | nra]). }
  exists c. split; [lra |]. replace (coefficient (S n) c) with last; [easy |].
  apply Rmult_integral in Flat as [| [| Zero%pow_nonzero]%Rmult_integral]; generalize (pos_INR n); easy || lra.
Qed.

End Taylor.

(** * A function of a model *)

Import Entry.

Section Composition.
Context {A : intervals} (M : models A).

Fixpoint horner (coefficient : nat -> A) n (gap higher : M) := match n with
  | O => higher
  | S k => horner coefficient k gap (model_add (flat (coefficient k)) (model_mul gap higher))
  end.

Lemma horner_ok r coefficient exact gap y centre n :
  (forall k, encloses (coefficient k) (exact k centre)) -> follows r gap (y - centre) ->
  forall higher z, follows r higher z -> follows r (horner coefficient n gap higher) (taylor_sum exact n y centre + z * (y - centre) ^ n).
Proof.
  intros Coefficients Gap. induction n as [| n Lower]; intros higher z Higher; simpl; [now rewrite Rmult_1_r, Rplus_0_l |].
  replace (_ + _ + _) with (taylor_sum exact n y centre + (exact n centre + (y - centre) * z) * (y - centre) ^ n) by ring.
  auto using model_add_ok, model_mul_ok, flat_ok.
Qed.

(* `near` encloses the function's coefficients around a point, and `wide` on a whole interval. *)
Definition composed (near wide : A -> nat -> A) (t : M) :=
  let n := S (model_degree M) in let i := spread t in let centre := middle i in
  horner (near centre) n (model_sub t (flat centre)) (flat (wide i n)).

Lemma composed_ok exact near wide r t x :
  (forall y, encloses (spread t) y -> has_slopes exact y) ->
  (forall i y k, encloses i y -> encloses (near i k) (exact k y)) ->
  (forall i y k, encloses i y -> encloses (wide i k) (exact k y)) ->
  follows r t x -> follows r (composed near wide t) (exact 0%nat x).
Proof.
  intros Slopes Near Wide Follows. assert (Inside := spread_ok _ _ _ _ _ Follows).
  destruct (middle_ok _ _ _ Inside) as (centre & Within & Centre).
  assert (Connected : forall y, lies_between centre x y -> encloses (spread t) y).
  { intros y [Between | Between]; revert Between; now apply between_ok. }
  destruct (taylor_lagrange exact (model_degree M) centre x) as (c & Between & ->); [auto |].
  apply horner_ok; auto using model_sub_ok, flat_ok.
Qed.

End Composition.
