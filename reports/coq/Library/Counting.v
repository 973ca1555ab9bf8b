(* Written by `verify coq`, format 1. *)

(* The entries and table facts of factorials and binomials, and the series in the table. *)

From Coq Require Import Reals List Lra Lia.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Ranges Terms Entry.
From Verify.Library Require Wallis.
Local Open Scope R_scope.

(** * Factorials *)

Lemma factorial_integer n : factorial (IZR n) = INR (Factorial.fact (Z.to_nat n)).
Proof. unfold factorial. now rewrite Raux.Zfloor_IZR. Qed.

Lemma factorial_natural n : factorial (INR n) = INR (Factorial.fact n).
Proof. now rewrite (INR_IZR_INZ n), factorial_integer, Nat2Z.id. Qed.

Lemma factorial_floor x : factorial (floor x) = factorial x.
Proof. apply factorial_integer. Qed.

Lemma factorial_whole x : is_integer (factorial x).
Proof. eexists. apply INR_IZR_INZ. Qed.

Lemma factorial_least x : 1 <= factorial x.
Proof. apply (le_INR 1), lt_O_fact. Qed.

Lemma factorial_monotone x y : x <= y -> factorial x <= factorial y.
Proof. intros ?%Raux.Zfloor_le. apply le_INR, fact_le. lia. Qed.

Lemma factorial_step n : (1 <= n)%Z -> factorial (IZR n) = IZR n * factorial (IZR (n - 1)).
Proof.
  intro. rewrite !factorial_integer. replace (Z.to_nat n) with (S (Z.to_nat (n - 1))) by lia.
  rewrite fact_simpl, mult_INR, INR_IZR_INZ. do 2 f_equal. lia.
Qed.

Lemma robbins x : is_integer x -> 1 <= x ->
  Wallis.stirling x + 1 / (12 * x + 1) < ln (factorial x) < Wallis.stirling x + 1 / (12 * x).
Proof.
  intros [n ->] Large%le_IZR. rewrite factorial_integer. generalize (Wallis.robbins (Z.to_nat n) ltac:(lia)).
  now rewrite (INR_IZR_INZ (Z.to_nat n)), Z2Nat.id by lia.
Qed.

(** * Binomials *)

Definition choose n k := factorial (IZR n) / (factorial (IZR k) * factorial (IZR (n - k))).

Lemma binomial_inside x y : (0 <= Raux.Zfloor y <= Raux.Zfloor x)%Z -> binomial x y = choose (Raux.Zfloor x) (Raux.Zfloor y).
Proof.
  intros [?%IZR_le ?%IZR_le]. unfold binomial, choose. rewrite minus_IZR, <- (factorial_floor x), <- (factorial_floor y).
  now repeat destruct Rle_dec.
Qed.

Lemma binomial_outside x y : ~ (0 <= Raux.Zfloor y <= Raux.Zfloor x)%Z -> binomial x y = 0.
Proof. intro. unfold binomial. destruct Rle_dec as [?%le_IZR |]; [destruct Rle_dec as [?%le_IZR |] |]; easy || lia. Qed.

Lemma binomial_cases x y (n := Raux.Zfloor x) (k := Raux.Zfloor y) :
  (0 <= k <= n)%Z /\ binomial x y = choose n k \/ (k < 0 \/ n < k)%Z /\ binomial x y = 0.
Proof.
  assert (0 <= k <= n \/ k < 0 \/ n < k)%Z as [|] by lia; [left | right]; split; trivial; [now apply binomial_inside | apply binomial_outside; subst n k; lia].
Qed.

Lemma binomial_nonnegative x y : 0 <= binomial x y.
Proof.
  assert (Positive : forall z, 0 < factorial z) by (intro z; generalize (factorial_least z); lra).
  destruct (binomial_cases x y) as [[_ ->] | [_ ->]]; [left | lra]. unfold choose. auto using Rdiv_lt_0_compat, Rmult_lt_0_compat.
Qed.

Lemma choose_end n k : (k = 0 \/ k = n)%Z -> choose n k = 1.
Proof.
  unfold choose. intros [-> | ->]; rewrite ?Z.sub_0_r, ?Z.sub_diag, (factorial_integer 0); simpl; field; apply INR_fact_neq_0.
Qed.

Lemma choose_pascal n k : (1 <= k <= n)%Z -> choose (n + 1) k = choose n k + choose n (k - 1).
Proof.
  intro. unfold choose. replace (n - (k - 1))%Z with (n + 1 - k)%Z by ring.
  rewrite (factorial_step (n + 1)), (factorial_step k), (factorial_step (n + 1 - k)) by lia.
  replace (n + 1 - 1)%Z with n by ring. replace (n + 1 - k - 1)%Z with (n - k)%Z by ring.
  replace (IZR (n + 1)) with (IZR (n + 1 - k) + IZR k) by (rewrite <- plus_IZR; f_equal; ring).
  field. repeat split; try apply INR_fact_neq_0; apply not_0_IZR; lia.
Qed.

Lemma floor_shift x n : Raux.Zfloor (x + IZR n) = (Raux.Zfloor x + n)%Z.
Proof. apply Raux.Zfloor_imp. rewrite !plus_IZR. generalize (Raux.Zfloor_lb x) (Raux.Zfloor_ub x). lra. Qed.

Lemma pascal_rule x y : 0 <= x -> binomial (x + 1) y = binomial x y + binomial x (y - 1).
Proof.
  intros ?%(Raux.Zfloor_lub 0). generalize (binomial_cases (x + 1) y) (binomial_cases x y) (binomial_cases x (y - 1)).
  replace (y - 1) with (y + -1) by ring. rewrite !floor_shift. cbv zeta.
  intros [[? ->] | [? ->]] [[? ->] | [? ->]] [[? ->] | [? ->]]; try lia; [apply choose_pascal; lia | rewrite ?choose_end by lia; ring ..].
Qed.

Lemma binomial_whole x y : is_integer (binomial x y).
Proof.
  assert (Natural : forall n k, is_integer (binomial (INR n) k)).
  { induction n as [| n Before]; intro k.
    - destruct (binomial_cases 0 k) as [[Range Value] | [_ Value]]; simpl; rewrite Value; [| now eexists].
      rewrite Raux.Zfloor_IZR in *. rewrite choose_end by lia. now eexists.
    - rewrite S_INR, pascal_rule by apply pos_INR. destruct (Before k) as [? ->], (Before (k - 1)) as [? ->]. rewrite <- plus_IZR. now eexists. }
  destruct (binomial_cases x y) as [[Range ->] | [_ ->]]; [| now eexists]. generalize (Natural (Z.to_nat (Raux.Zfloor x)) y).
  rewrite INR_IZR_INZ, Z2Nat.id, binomial_inside; rewrite ?Raux.Zfloor_IZR; easy || lia.
Qed.

Lemma power_natural x n : power x (INR n) = x ^ n.
Proof. now rewrite INR_IZR_INZ, power_integer, pow_powerRZ. Qed.

Lemma binomial_theorem x y n :
  sum_over (fun k => binomial (INR n) k * power x k * power y (INR n - k)) 0 (INR n) = power (x + y) (INR n).
Proof.
  rewrite power_natural, Binomial.binomial.
  generalize (sum_by_count (fun k => binomial (INR n) k * power x k * power y (INR n - k)) 0 n). rewrite Rplus_0_l. intros ->.
  apply sum_eq. intros i Range. rewrite Rplus_0_l, <- minus_INR, !power_natural by easy. do 2 f_equal.
  rewrite !INR_IZR_INZ, binomial_inside; rewrite !Raux.Zfloor_IZR; [| lia]. unfold choose, C.
  now rewrite <- Nat2Z.inj_sub, !factorial_integer, !Nat2Z.id.
Qed.

Lemma exp_series x : tends_to (fun y => sum_over (fun k => power x k / factorial k) 0 y) (exp x).
Proof.
  apply series_tends_to. unfold exp. destruct exist_exp as [l Sums]. intros eps [count Near]%Sums. exists count. intros n Late%Near.
  erewrite sum_eq; [exact Late |]. intros. cbv beta. rewrite Rplus_0_l, power_natural, factorial_natural. apply Rmult_comm.
Qed.

Lemma basel : tends_to (fun y => sum_over (fun k => 1 / power k 2) 1 y) (power PI 2 / 6).
Proof.
  apply series_tends_to. intros eps [count Near]%Wallis.basel. exists count. intros n Late%Near. rewrite power_integer.
  erewrite sum_eq; [exact Late |]. intros. cbv beta. now rewrite power_integer.
Qed.

(** * Enclosures: by products while those are short, and by Robbins' bounds beyond *)

Section Enclosure.
Context {A : intervals}.
Implicit Types i j : A.

(* The checker tries more bits if it must, and longer products with them. *)
Definition is_short n := (n <=? Z.min 50000 (precision A * precision A / 16))%Z.

Fixpoint falling count n : A := match count with O => integer 1 | S count => (integer n * falling count (n - 1)%Z)%I end.

Lemma falling_ok count : forall n, (Z.of_nat count <= n)%Z ->
  encloses (falling count n) (factorial (IZR n) / factorial (IZR (n - Z.of_nat count))).
Proof.
  induction count as [| count Shorter]; intros n Range; cbn [falling].
  - rewrite Z.sub_0_r. unfold Rdiv. rewrite Rinv_r by apply INR_fact_neq_0. by_shape.
  - rewrite factorial_step by lia. unfold Rdiv. rewrite Rmult_assoc. by_shape.
    replace (n - Z.of_nat (S count))%Z with (n - 1 - Z.of_nat count)%Z by lia. apply Shorter. lia.
Qed.

Definition by_product n := falling (Z.to_nat n) (Z.max 0 n).

Lemma by_product_ok n : encloses (by_product n) (factorial (IZR n)).
Proof.
  generalize (falling_ok (Z.to_nat n) (Z.max 0 n) ltac:(lia)). replace (_ - _)%Z with 0%Z by lia. rewrite !factorial_integer.
  replace (Z.to_nat (Z.max 0 n)) with (Z.to_nat n) by lia. simpl INR at 2. unfold Rdiv. now rewrite Rinv_1, Rmult_1_r.
Qed.

Definition by_robbins i :=
  let main := (builtin Logarithm (integer 2 * pi tt * i) / integer 2 + i * builtin Logarithm i - i)%I in
  builtin Exponential (meet (above (main + integer 1 / (integer 12 * i + integer 1))) (below (main + integer 1 / (integer 12 * i))))%I.

Lemma by_robbins_ok i n : encloses i (IZR n) -> 0 < IZR n -> encloses (by_robbins i) (factorial (IZR n)).
Proof.
  intros ? ?%lt_IZR. destruct (robbins (IZR n)) as [Lower%Rlt_le Upper%Rlt_le]; [now eexists | apply IZR_le; lia |].
  rewrite <- exp_ln by apply INR_fact_lt_0. unfold by_robbins, Wallis.stirling in *.
  by_shape; [eapply above_ok, Lower | eapply below_ok, Upper]; by_shape.
Qed.

Definition factorial_near i :=
  let whole := builtin RoundedDown i in
  let otherwise _ := if surely_positive whole then by_robbins whole else above (integer 1) in
  match sole_integer whole with Some n => if is_short n then by_product n else otherwise tt | None => otherwise tt end.

Lemma factorial_near_ok i x : encloses i x -> encloses (factorial_near i) (factorial x).
Proof.
  intros Whole%(builtin_ok _ RoundedDown). rewrite <- factorial_floor. unfold factorial_near. simpl in Whole.
  destruct sole_integer as [n |] eqn:Sole; [destruct is_short; [rewrite (sole_integer_ok _ _ _ _ Whole Sole); apply by_product_ok |] |];
    (destruct surely_positive eqn:Positive;
      [exact (by_robbins_ok _ _ Whole (surely_positive_ok _ _ _ Whole Positive)) | eapply above_ok; [apply integer_ok | apply factorial_least]]).
Qed.

Definition factorial_on i :=
  if sole_integer (builtin RoundedDown i) then factorial_near i
  else meet (above (factorial_near (low_end i))) (below (factorial_near (high_end i))).

Lemma factorial_on_ok i x : encloses i x -> encloses (factorial_on i) (factorial x).
Proof.
  intro Inside. unfold factorial_on. destruct sole_integer; [now apply factorial_near_ok |].
  destruct (low_end_ok _ _ _ Inside) as (low & ? & ?), (high_end_ok _ _ _ Inside) as (high & ? & ?).
  apply meet_ok; [eapply above_ok | eapply below_ok]; solve [apply factorial_near_ok; eassumption | now apply factorial_monotone].
Qed.

Definition choose_on i j :=
  let by_factorials _ := (factorial_on i / (factorial_on j * factorial_on (i - j)))%I in
  match sole_integer i, sole_integer j with
  | Some n, Some k => if is_short k then (falling (Z.to_nat k) n / by_product k)%I else by_factorials tt
  | _, _ => by_factorials tt
  end.

Lemma choose_on_ok i j n k : encloses i (IZR n) -> encloses j (IZR k) -> (0 <= k <= n)%Z -> encloses (choose_on i j) (choose n k).
Proof.
  intros N K Range. unfold choose_on.
  assert (encloses (factorial_on i / (factorial_on j * factorial_on (i - j)))%I (choose n k)).
  { apply div_ok, mul_ok; apply factorial_on_ok; trivial. rewrite minus_IZR. by_shape. }
  destruct (sole_integer i) eqn:SoleN; [| easy]. destruct (sole_integer j) eqn:SoleK; [| easy]. destruct is_short; [unfold choose | easy].
  apply (sole_integer_ok _ _ _ _ N), eq_IZR in SoleN as <-. apply (sole_integer_ok _ _ _ _ K), eq_IZR in SoleK as <-.
  replace (factorial _ / _) with (factorial (IZR n) / factorial (IZR (n - Z.of_nat (Z.to_nat k))) / factorial (IZR k)).
  - by_shape; [apply falling_ok; lia | apply by_product_ok].
  - rewrite Z2Nat.id by easy. field. split; apply INR_fact_neq_0.
Qed.

Definition binomial_on i j :=
  let n := builtin RoundedDown i in let k := builtin RoundedDown j in
  if surely_positive (integer 0 - k)%I ||| surely_positive (k - n)%I then integer 0
  else if surely_positive (k + integer 1)%I &&& surely_positive (n - k + integer 1)%I then choose_on n k
  else meet (above (integer 0)) (join (integer 0) (choose_on n k)).

Lemma binomial_on_ok i j x y : encloses i x -> encloses j y -> encloses (binomial_on i j) (binomial x y).
Proof.
  intros N%(builtin_ok _ RoundedDown) K%(builtin_ok _ RoundedDown). unfold binomial_on. simpl in N, K. unfold floor in N, K.
  revert N K. generalize (builtin RoundedDown i) (builtin RoundedDown j). intros n k N K.
  assert (Positive : forall i z, surely_positive i = true -> encloses i (IZR z) -> (0 < z)%Z) by eauto using lt_IZR, surely_positive_ok.
  destruct (surely_positive (integer 0 - k)%I ||| surely_positive (k - n)%I) eqn:Outside;
    [| clear Outside; destruct (surely_positive (k + integer 1)%I &&& surely_positive (n - k + integer 1)%I) eqn:Inside].
  - rewrite binomial_outside; [by_shape |].
    apply orb_prop in Outside as [H | H]; [apply Positive with (z := (0 - Raux.Zfloor y)%Z) in H | apply Positive with (z := (Raux.Zfloor y - Raux.Zfloor x)%Z) in H];
      try lia; rewrite minus_IZR; by_shape.
  - apply andb_prop in Inside as [Low High]. apply Positive with (z := (Raux.Zfloor y + 1)%Z) in Low; [| rewrite plus_IZR; by_shape].
    apply Positive with (z := (Raux.Zfloor x - Raux.Zfloor y + 1)%Z) in High; [| rewrite plus_IZR, minus_IZR; by_shape].
    rewrite binomial_inside by lia. apply choose_on_ok; easy || lia.
  - apply meet_ok; [eapply above_ok; [apply integer_ok | apply binomial_nonnegative] | apply join_ok].
    destruct (binomial_cases x y) as [[? ->] | [_ ->]]; auto using choose_on_ok, integer_ok.
Qed.

End Enclosure.

Definition factorial_entry : entry factorial :=
  let range A := Enclosing (@factorial_on_ok A) in Entry range (flat_expansion range) (no_rule _) (Some factorial_whole).

(** * Table facts *)

Import Formulas.

Lemma table_factorial_zero : [ |- Factorial 0 = 1 ].
Proof. table_fact. apply (factorial_integer 0). Qed.
Lemma table_factorial_step : [ a integral; 1 <= a |- Factorial a = a * Factorial (a - 1) ].
Proof. table_fact. intros [n ->] ?%le_IZR. rewrite <- minus_IZR. now apply factorial_step. Qed.
Lemma table_factorial_least : [ |- 1 <= Factorial a ].
Proof. table_fact. apply factorial_least. Qed.
Lemma table_factorial_monotone : [ a <= b |- Factorial a <= Factorial b ].
Proof. table_fact. apply factorial_monotone. Qed.
Lemma table_robbins_lower : [ a integral; 1 <= a |- Ln (2 * pi * a) / 2 + a * Ln a - a + 1 / (12 * a + 1) < Ln (Factorial a) ].
Proof. table_fact. apply robbins. Qed.
Lemma table_robbins_upper : [ a integral; 1 <= a |- Ln (Factorial a) < Ln (2 * pi * a) / 2 + a * Ln a - a + 1 / (12 * a) ].
Proof. table_fact. apply robbins. Qed.

Lemma table_binomial_factorials :
  [ a integral; b integral; 0 <= b; b <= a |- Binomial {a, b} = Factorial a / (Factorial b * Factorial (a - b)) ].
Proof. table_fact. intros [n ->] [k ->] ?%le_IZR ?%le_IZR. rewrite <- minus_IZR, binomial_inside; now rewrite !Raux.Zfloor_IZR. Qed.
Lemma table_binomial_below : [ b < 0 |- Binomial {a, b} = 0 ].
Proof. table_fact. intro. apply binomial_outside. intros [?%IZR_le _]. generalize (Raux.Zfloor_lb y). lra. Qed.
Lemma table_binomial_above : [ b integral; a < b |- Binomial {a, b} = 0 ].
Proof.
  table_fact. intros [k ->] ?. apply binomial_outside. rewrite Raux.Zfloor_IZR. intros [_ ?%IZR_le]. generalize (Raux.Zfloor_lb x). lra.
Qed.
Lemma table_binomial_nonnegative : [ |- 0 <= Binomial {a, b} ].
Proof. table_fact. apply binomial_nonnegative. Qed.
Lemma table_binomial_pascal : [ 0 <= a |- Binomial {a + 1, b} = Binomial {a, b} + Binomial {a, b - 1} ].
Proof. table_fact. apply pascal_rule. Qed.
Lemma table_binomial_theorem : [ c integral; 0 <= c |- sum {Binomial {c, k} * a ^ k * b ^ (c - k), 0, c} = (a + b) ^ c ].
Proof. table_fact. intros [n ->] ?%le_IZR. rewrite <- (Z2Nat.id n), <- INR_IZR_INZ by easy. apply binomial_theorem. Qed.

Lemma table_exp_series : [ |- series {a ^ k / Factorial k, 0} = Exp a ].
Proof. table_fact. apply tends_to_limit, exp_series. Qed.
Lemma table_exp_series_converges : [ |- convergent {a ^ k / Factorial k, 0} ].
Proof. table_fact. eapply truth_ok, tends_to_limit, exp_series. Qed.
Lemma table_basel : [ |- series {1 / k ^ 2, 1} = pi ^ 2 / 6 ].
Proof. table_fact. apply tends_to_limit, basel. Qed.
