(* Written by `verify coq`, format 1. *)

(* The analysis of sums, products, integrals and limits. *)

From Coq Require Import Reals List Lra Lia.
From Coquelicot Require Import Rcomplements Rbar Hierarchy Continuity Derive RInt RInt_analysis.
From Verify.Library Require Import Meaning.
Import ListNotations.
Local Open Scope R_scope.

(** * The integers of a range *)

Lemma range_empty a b : b < a -> integers_between a b = [].
Proof.
  intro Reversed. unfold integers_between. replace (Z.to_nat _) with 0%nat; [easy |].
  assert (Raux.Zfloor b < Raux.Zceil a)%Z; [| lia]. apply lt_IZR. generalize (Raux.Zfloor_lb b) (Raux.Zceil_ub a). lra.
Qed.

Lemma range_last a b : is_integer b -> a <= b -> integers_between a b = integers_between a (b - 1) ++ [b].
Proof.
  intros [n ->] Order%Raux.Zceil_glb. unfold integers_between, ceil. rewrite <- minus_IZR, !Raux.Zfloor_IZR.
  replace (Z.to_nat (n - _ + 1)) with (S (Z.to_nat (n - 1 - Raux.Zceil a + 1))) by lia. rewrite seq_S, map_app. simpl.
  rewrite INR_IZR_INZ, <- plus_IZR. do 3 f_equal. lia.
Qed.

Lemma range_whole_ends a b : integers_between (ceil a) (floor b) = integers_between a b.
Proof. unfold integers_between, ceil, floor. now rewrite Raux.Zceil_IZR, Raux.Zfloor_IZR. Qed.

Lemma sum_last f a b : is_integer b -> a <= b -> sum_over f a b = sum_over f a (b - 1) + f b.
Proof. intros. unfold sum_over. now rewrite range_last, map_app, fold_left_app. Qed.

Lemma product_last f a b : is_integer b -> a <= b -> product_over f a b = product_over f a (b - 1) * f b.
Proof. intros. unfold product_over. now rewrite range_last, map_app, fold_left_app. Qed.

Lemma sum_by_count f m n : sum_over f (IZR m) (IZR m + INR n) = sum_f_R0 (fun i => f (IZR m + INR i)) n.
Proof.
  assert (Last : forall i, sum_over f (IZR m) (IZR m + INR i) = sum_over f (IZR m) (IZR m + INR i - 1) + f (IZR m + INR i)).
  { intro i. apply sum_last; [rewrite INR_IZR_INZ, <- plus_IZR; now eexists | generalize (pos_INR i); lra]. }
  induction n as [| n Before]; rewrite Last; cbn [sum_f_R0].
  - unfold sum_over. rewrite range_empty; simpl; lra.
  - rewrite <- Before, S_INR. do 2 f_equal. ring.
Qed.

Lemma integer_induction (P : R -> Prop) a b : is_integer a -> is_integer b -> a <= b -> P a ->
  (forall n, is_integer n -> a <= n -> n + 1 <= b -> P n -> P (n + 1)) -> P b.
Proof.
  intros [low ->] [high ->] Order%le_IZR Start Next. generalize (Z.le_refl high). pattern high at 1 3.
  apply Z.le_ind with (n := low); [now intros ? ? -> | easy | | easy].
  intros n Low Before High. unfold Z.succ. rewrite plus_IZR.
  apply Next; [now eexists | now apply IZR_le | rewrite <- plus_IZR; now apply IZR_le | apply Before; lia].
Qed.

(** * Limits *)

Lemma tends_to_limit f l : tends_to f l -> limit f = l /\ converges f.
Proof.
  intro Tends. enough (Value : limit f = l) by (unfold converges; now rewrite Value).
  unfold limit. rewrite (is_lim_unique f p_infty l); [easy |]. apply is_lim_spec. intros [eps Positive].
  destruct (Tends eps Positive) as [start Near]. exists start. intros. apply Near. lra.
Qed.

Lemma series_tends_to f m l : Un_cv (sum_f_R0 (fun i => f (IZR m + INR i))) l -> tends_to (fun y => sum_over f (IZR m) y) l.
Proof.
  intros Sums eps [count Near]%Sums. exists (IZR (m + Z.of_nat count)). intros y Far%Raux.Zfloor_lub.
  replace (sum_over f (IZR m) y) with (sum_over f (IZR m) (IZR m + INR (Z.to_nat (Raux.Zfloor y - m)))).
  - rewrite sum_by_count. apply Near. lia.
  - unfold sum_over, integers_between. rewrite INR_IZR_INZ, <- plus_IZR, Raux.Zfloor_IZR. do 5 f_equal. lia.
Qed.

Lemma rising_tends_to h start bound :
  (forall y z, start <= y <= z -> h y <= h z) -> (forall y, start <= y -> h y <= bound) -> exists l, tends_to h l.
Proof.
  intros Rises Bounded. destruct (completeness (fun v => exists y, start <= y /\ v = h y)) as (l & Upper & Least).
  { exists bound. intros v (y & ? & ->). auto. }
  { exists (h start), start. split; [lra | easy]. }
  exists l. intros eps Positive. apply Classical_Prop.NNPP. intro Never. enough (l <= l - eps) by lra.
  apply Least. intros v (y & Late & ->). apply Rnot_lt_le. intro Close. apply Never. exists y. intros z Later.
  assert (h z <= l) by (apply Upper; exists z; split; [lra | easy]). generalize (Rises y z (conj Late Later)). intro. apply Rabs_def1; lra.
Qed.

(* Both h and f + h rise and are bounded. *)
Theorem converges_by_comparison f h start bound :
  (forall y z, start <= y <= z -> Rabs (f z - f y) <= h z - h y) -> (forall y, start <= y -> h y <= bound) -> converges f.
Proof.
  intros Moves Bounded. assert (Both := fun y z Order => proj1 (Rabs_le_between _ _) (Moves y z Order)).
  destruct (rising_tends_to h start bound) as [l OfH]; [intros y z ?%Both; lra | easy |].
  destruct (rising_tends_to (fun y => f y + h y) start (f start - h start + 2 * bound)) as [m OfSum]; [intros y z ?%Both; lra | |].
  { intros y Late. generalize (Both start y (conj (Rle_refl _) Late)) (Bounded y Late). lra. }
  apply (tends_to_limit f (m - l)). intros eps Positive. destruct (OfH (eps / 2)) as [s NearH], (OfSum (eps / 2)) as [t NearSum]; try lra.
  exists (Rmax s t). intros y Late. generalize (Rmax_l s t) (Rmax_r s t). intros.
  destruct (Rabs_def2 _ _ (NearH y ltac:(lra))), (Rabs_def2 _ _ (NearSum y ltac:(lra))). apply Rabs_def1; lra.
Qed.

(** * What holds around a point *)

Definition around t (P : R -> Prop) := exists margin, 0 < margin /\ forall s, t - margin < s < t + margin -> P s.

Lemma around_here t P : around t P -> P t.
Proof. intros (margin & ? & Near). apply Near. lra. Qed.

Lemma around_all t (P : R -> Prop) : (forall s, P s) -> around t P.
Proof. exists 1. split; [lra | easy]. Qed.

Lemma around_both t (P Q S : R -> Prop) : around t P -> around t Q -> (forall s, P s -> Q s -> S s) -> around t S.
Proof.
  intros (d & ? & NearP) (e & ? & NearQ) Follows. exists (Rmin d e). split; [now apply Rmin_case |].
  generalize (Rmin_l d e) (Rmin_r d e). intros. apply Follows; [apply NearP | apply NearQ]; lra.
Qed.

Lemma around_weaken t (P Q : R -> Prop) : around t P -> (forall s, P s -> Q s) -> around t Q.
Proof. intros Near ?. apply (around_both t _ _ _ Near Near). auto. Qed.

Lemma around_locally t P : around t P <-> locally t P.
Proof.
  split; [intros (margin & Positive & Near); exists (mkposreal _ Positive) | intros [[margin Positive] Near]; exists margin; split; [easy |]];
    intros s Close; apply Near; now apply Rabs_lt_between'.
Qed.

Lemma around_around t P : around t P -> around t (fun s => around s P).
Proof. intros Near%around_locally%locally_locally%around_locally. apply (around_weaken _ _ _ Near). intro. apply around_locally. Qed.

Lemma around_value f t P : continuity_pt f t -> around (f t) P -> around t (fun s => P (f s)).
Proof. rewrite !around_locally. intros Continuous%continuity_pt_filterlim. apply Continuous. Qed.

Lemma around_positive x : 0 < x -> around x (Rlt 0).
Proof. exists x. split; intros; lra. Qed.

Lemma around_nonzero x : x <> 0 -> around x (fun y => y <> 0).
Proof. intros [|]%Rdichotomy; [exists (- x) | exists x]; split; intros; lra. Qed.

Lemma continuous_like f g t : around t (fun s => f s = g s) -> continuity_pt f t -> continuity_pt g t.
Proof. rewrite around_locally. apply continuity_pt_ext_loc. Qed.

Lemma slope_like f g t slope : around t (fun s => f s = g s) -> derivable_pt_lim f t slope -> derivable_pt_lim g t slope.
Proof. rewrite around_locally, <- !is_derive_Reals. apply is_derive_ext_loc. Qed.

Lemma continuous_between_intro f a b :
  (forall t, Rmin a b <= t <= Rmax a b -> around t (continuity_pt f)) -> continuous_between f a b.
Proof.
  intro Each. assert (Order := Rmin_Rmax a b).
  destruct (Each (Rmin a b)) as (d & ? & Low), (Each (Rmax a b)) as (e & ? & High); try lra.
  exists (Rmin d e). split; [now apply Rmin_case |]. generalize (Rmin_l d e) (Rmin_r d e). intros ? ? t ?.
  destruct (Rlt_dec t (Rmin a b)); [apply Low; lra |]. destruct (Rlt_dec (Rmax a b) t); [apply High; lra |]. apply around_here, Each. lra.
Qed.

(** * An integral as a function of its ends *)

Lemma integral_empty f a : integral f a a = 0.
Proof. apply (RInt_point a f). Qed.

Lemma antiderivative f a b : continuous_between f a b -> exists (F : R -> R) (inside : R -> Prop),
  around a inside /\ around b inside /\ (forall u, inside u -> derivable_pt_lim F u (f u)) /\
  (forall u v, inside u -> inside v -> integral f u v = F v - F u).
Proof.
  intros (margin & Positive & Continuous). set (inside t := Rmin a b - margin < t < Rmax a b + margin).
  assert (Open : forall u, inside u -> around u inside).
  { intros u []. apply (around_both u (Rlt (Rmin a b - margin)) (Rgt (Rmax a b + margin))); [| | easy];
      [exists (u - (Rmin a b - margin)) | exists (Rmax a b + margin - u)]; split; intros; lra. }
  assert (inside a /\ inside b) as [A B] by (generalize (Rmin_l a b) (Rmin_r a b) (Rmax_l a b) (Rmax_r a b); unfold inside; lra).
  assert (Exists : forall u v, inside u -> inside v -> ex_RInt f u v).
  { intros u v [] []. apply (ex_RInt_continuous f). intros t Between. apply continuity_pt_filterlim, Continuous.
    revert Between. apply (Rmin_case u v); apply (Rmax_case u v); lra. }
  exists (RInt f a), inside. split; [auto | split; [auto | split]].
  - intros u Inside. apply is_derive_Reals, (is_derive_RInt f _ a); [| now apply continuity_pt_filterlim, Continuous].
    apply around_locally, (around_weaken _ _ _ (Open u Inside)). intros. apply (RInt_correct f). auto.
  - intros u v ? ?. rewrite <- (RInt_Chasles f a u v) by auto. unfold integral. change (plus ?x ?y) with (x + y). lra.
Qed.

Section Ends.
Variables (f low high : R -> R) (t : R).
Hypothesis integrand : continuous_between f (low t) (high t).

Lemma integral_continuous : continuity_pt low t -> continuity_pt high t ->
  around t (fun s => continuity_pt low s -> continuity_pt high s -> continuity_pt (fun s => integral f (low s) (high s)) s).
Proof.
  intros Low High. destruct (antiderivative _ _ _ integrand) as (F & inside & A & B & Slope & Value).
  apply (around_value _ _ _ Low), around_around in A. apply (around_value _ _ _ High), around_around in B.
  apply (around_both _ _ _ _ A B). intros s NearLow NearHigh ? ?. apply (continuous_like (comp F high - comp F low)%F).
  - apply (around_both _ _ _ _ NearLow NearHigh). intros. symmetry. now apply Value.
  - apply around_here in NearLow, NearHigh.
    apply continuity_pt_minus; (apply continuity_pt_comp; [easy |]); apply derivable_continuous_pt; eexists; now apply Slope.
Qed.

Lemma integral_slope dlow dhigh : derivable_pt_lim low t dlow -> derivable_pt_lim high t dhigh ->
  derivable_pt_lim (fun s => integral f (low s) (high s)) t (f (high t) * dhigh - f (low t) * dlow).
Proof.
  intros Low High. destruct (antiderivative _ _ _ integrand) as (F & inside & A & B & Slope & Value).
  apply (slope_like (comp F high - comp F low)%F).
  - apply around_value in A, B; try (apply derivable_continuous_pt; eexists; eassumption).
    apply (around_both _ _ _ _ A B). intros. symmetry. now apply Value.
  - apply around_here in A, B. apply derivable_pt_lim_minus; apply derivable_pt_lim_comp; auto.
Qed.

End Ends.
