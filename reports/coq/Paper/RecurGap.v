(* Written by `verify coq`, format 1. *)

(* Theorem 9, for any constants that meet the obligations, by induction on the number of candidates.
   Three things can fail: every draw is bad (β/10), the recursive call chooses badly (4β/5), or BinTree
   misses the leader of the chosen subset (β/10). *)

From Coq Require Import Reals Lra Lia Psatz List Wf_nat.
From Verify.Paper Require Import Statements Lists Expectation Rounding Subsets Runs Gap BinTreeTail GoodDraw.
From Verify.Paper Require Import Obligations.
Import ListNotations.
Open Scope R_scope.

Lemma all_above_or_not {B} (f : B -> R) v l : let all_above := product (fun b => above (f b) v) l in
  all_above = 1 \/ (all_above = 0 /\ exists b, In b l /\ f b <= v).
Proof.
  induction l as [| b l IH]; simpl in *; [auto |].
  destruct (above_cases (f b) v) as [[_ ->] | [low ->]]; [| right; split; [ring | eauto]].
  destruct IH as [-> | (-> & b' & member & low)]; [left; ring | right; split; [ring | eauto]].
Qed.

Section Constants.
Variables (c : constants) (rarity : R).
Hypothesis met : obligations c rarity.

Lemma several_above_threshold n : threshold c < depth n -> (2 <= n)%nat.
Proof. intro. apply depth_pos_size. pose proof (threshold_nonneg _ _ met). lra. Qed.

Lemma fewer_subsets n : threshold c < depth n -> (subset_count c (depth n) < n)%nat.
Proof.
  intro recurses. apply INR_lt. pose proof (shrinks _ _ met n recurses).
  pose proof (size_gt_Rpower n (several_above_threshold n recurses)). cbv zeta in *. lra.
Qed.

Theorem equation_of_obligations : recurgap_equation c.
Proof. apply recurgap_unfolds, fewer_subsets. Qed.

Lemma gamma_nonneg n rho beta : (2 <= n)%nat -> 0 < rho -> 0 < beta < 0.001 -> 0 <= gamma c (depth n) rho beta.
Proof.
  intros K_large%depth_ge_1 rho_pos beta_range. destruct (Rle_dec (depth n) (threshold c)).
  - eapply Rle_trans; [| now apply (base_case _ _ met)]. apply Rmult_le_pos; [lra | apply sqrt_pos].
  - assert (0 < xi c (depth n) rho beta) by (apply (xi_positive _ _ met); lra). unfold gamma. nra.
Qed.

(** * One level of the recursion *)

Section Level.
Context {X : Type} (l : losses X) (x : X) (n : nat) (rho beta : R).
Hypotheses (recurses : threshold c < depth n) (rho_pos : 0 < rho) (beta_range : 0 < beta < 0.001).

Let K := depth n.
Let T := subset_count c K.
Let loss_of (C : list nat) := derived_loss (l x) n (xi c K rho beta) C.
Let bad (C : list nat) := above (2 * loss_of C) (- sqrt K * xi c K rho beta).

(* The paper's event E1. *)
Lemma some_draw_is_good : Rpower 2 (- K) < beta -> E x (times T (draw n)) (product bad) <= beta / 10.
Proof.
  intro beta_large. pose proof (several_above_threshold n recurses) as several.
  pose proof (depth_ge_1 n several) as K_large. fold K in K_large.
  set (chance := 1 / Rpower 2 (rarity * sqrt K)).
  assert (one_draw : chance <= 1 - E x (draw n) bad).
  { eapply Rle_trans; [| apply (bad_draw_rare x (l x) n _ several); now apply (xi_positive _ _ met)].
    apply chance_ge_Rpower; [easy |]. eapply Rle_trans; [| apply (lemma_12_case_ii _ _ met n recurses)].
    fold K. pose proof (Rpower_pos 2 (sqrt K)). nra. }
  eapply Rle_trans; [| now apply (first_event _ _ met n beta)]. fold K T.
  replace (- INR T / Rpower 2 (rarity * sqrt K)) with (INR T * - chance) by (unfold chance; lra).
  rewrite E_times, <- exp_pow. apply pow_incr. split; [apply E_nonneg; intro; apply above_range |].
  pose proof (exp_ineq1_le (- chance)). lra.
Qed.

(* The paper's event E3: a subset that is nearly as good as a good one has a leader (Lemma 11), and that
   leader is accurate (Lemma 10). *)
Lemma chosen_subset_suffices C : is_subset n C ->
  2 * loss_of C <= 2 * inner_gamma c K rho beta - sqrt K * xi c K rho beta ->
  Pr_above x (bintree l C ((1 - share c) * rho)) (error l n x) (gamma c K rho beta) <= beta / 10.
Proof.
  intros (nonempty & small & _) nearly_good.
  pose proof (lemma_11 _ _ met n rho beta recurses rho_pos beta_range) as wide_lead.
  pose proof (lemma_10 _ _ met n rho beta recurses rho_pos beta_range) as accurate_leader.
  pose proof (depth_ge_1 n (several_above_threshold n recurses)) as K_large.
  cbv zeta in *. fold K in wide_lead, accurate_leader, K_large.
  assert (budget_pos : 0 < (1 - share c) * rho) by (pose proof (share_range _ _ met); nra).
  assert (tau_pos : 0 < tau K ((1 - share c) * rho) (beta / 10)).
  { rewrite tau_radius by easy. apply Rmult_lt_0_compat, radius_pos; lra. }
  destruct (leader_of_derived_loss (l x) n (xi c K rho beta) C
              (sqrt K * xi c K rho beta - 2 * inner_gamma c K rho beta) nonempty)
    as (y & is_leader & near); [lra | unfold loss_of in nearly_good; lra |].
  fold K in near. rewrite Pr_above_error.
  apply bintree_finds_leader with (K := K) (5 := is_leader); [now apply depth_le | lra ..].
Qed.

(* The paper's event E2 is the hypothesis on `inner`, the recursive call. *)
Lemma after_good_draw drawn inner good : length drawn = T -> (forall C, In C drawn -> is_subset n C) ->
  In good drawn -> 2 * loss_of good <= - sqrt K * xi c K rho beta ->
  always (fun t => In t (seq 0 T)) inner ->
  Pr_above x inner (error (fun _ t => loss_of (nth t drawn [])) T x) (inner_gamma c K rho beta) <= 4 * beta / 5 ->
  Pr_above x (t <- inner ;; bintree l (nth t drawn []) ((1 - share c) * rho)) (error l n x) (gamma c K rho beta)
  <= 4 * beta / 5 + beta / 10.
Proof.
  intros count are_subsets was_drawn is_good returned inner_accurate.
  apply (Pr_above_bind x _ _ _ _ _ _ _ _ returned inner_accurate); [lra |]. intros t in_range%in_seq.
  edestruct above_cases as [[_ failed] | [close succeeded]]; [left; exact failed | right; split; [easy |]].
  apply chosen_subset_suffices; [apply are_subsets, nth_In; lia |].
  destruct (In_nth _ _ [] was_drawn) as (place & place_in_range & <-).
  assert (best : least (fun t => loss_of (nth t drawn [])) (seq 0 T) <= loss_of (nth place drawn []))
    by (apply (least_le (fun t => loss_of (nth t drawn []))), in_seq; lia).
  unfold error in close. lra.
Qed.

End Level.

(** * The induction *)

Theorem theorem_9_of_obligations : theorem_9_for c.
Proof.
  intros X l x n. revert l. induction n as [n IH] using lt_wf_ind. intros l rho beta nonempty rho_pos beta_range.
  fold (gamma c (depth n) rho beta). destruct (Nat.eq_dec n 1) as [-> | not_single].
  { apply Rle_trans with 0; [| lra].
    apply Pr_one_candidate; [now apply recurgap_returns | unfold gamma; rewrite depth_1; lra]. }
  assert (K_large : 1 <= depth n) by (apply depth_ge_1; lia).
  assert (by_bintree : 2 * depth n * radius (depth n) rho beta <= gamma c (depth n) rho beta ->
            Pr_above x (bintree l (seq 0 n) rho) (error l n x) (gamma c (depth n) rho beta) <= beta).
  { intro room. rewrite Pr_above_error.
    apply bintree_error with (K := depth n); rewrite ?size_seq; lra || now apply seq_nonempty. }
  rewrite equation_of_obligations. unfold recurgap_step.
  destruct Rle_dec as [| recurses%Rnot_le_lt]; [now apply by_bintree, (base_case _ _ met) |].
  destruct Rle_dec as [| beta_large%Rnot_le_lt]; [now apply by_bintree, (small_beta _ _ met) |].
  fold (subset_count c (depth n)). apply Rle_trans with (beta / 10 + (4 * beta / 5 + beta / 10)); [| lra].
  eapply Pr_above_bind;
    [now apply always_times, always_draw | now apply (some_draw_is_good l x n rho beta) | lra |].
  intros drawn [count are_subsets].
  edestruct @all_above_or_not as [all_bad | (not_all_bad & good & was_drawn & is_good)];
    [left; exact all_bad | right; split; [easy |]].
  apply after_good_draw with good; try easy; [apply recurgap_returns, subset_count_pos |].
  pose proof (share_range _ _ met).
  apply (IH _ (fewer_subsets n recurses) (fun x t => derived_loss (l x) n _ (nth t drawn [])));
    [apply subset_count_pos | nra | lra].
Qed.

End Constants.
