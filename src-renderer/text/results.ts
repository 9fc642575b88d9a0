import { type Statement, statement } from './statement.ts';

/** The paper's definitions and results, in the lab's notation and with its misprints corrected. */
export const RESULTS: Record<string, Statement> = {
  'Definition 1': statement('A selector on m draws')`
    In each round it is given $m$ draws, which may repeat a vertex, and must name one of them the
    winner at once and for good. The paper calls it a discrete OCS.`,
  'Definition 2': statement('A two-way selector of quality γ')`
    It picks one of two draws in each round. A vertex that is drawn $n \ge 1$ times in a streak of
    consecutive rounds loses them all with chance at most $$2^{-n}\,(1 - \gamma)^{n - 1}.$$
    For several streaks that do not overlap, these bounds multiply. The paper calls it a $\gamma$-OCS.`,
  'Definition 3': statement('A selector with the bound F')`
    It picks one of $m$ draws in each round. Take streaks of consecutive rounds that do not overlap,
    in which a vertex is drawn $n_1, n_2, \dots$ times. It loses them all with chance at most
    $$F(n_1)\,F(n_2) \cdots$$ The paper calls it an $(F, m)$-discrete OCS.`,
  'Definition 4': statement('A selector on shares')`
    In each round it is given shares $s_i$ that add up to 1, and must name a winner with $s_i > 0$ at
    once and for good. The paper calls it a continuous OCS.`,
  'Definition 5': statement('The bound f, roughly')`
    Take streaks of consecutive rounds that do not overlap, in which a vertex’s shares add up to
    $x_1, x_2, \dots$ It loses them all with chance at most $$f(x_1)\,f(x_2) \cdots$$`,
  'Definition 6': statement('Stochastic dominance')`
    $X$ dominates $Y$ if $\Pr[X > t] \ge \Pr[Y > t]$ for every threshold $t$.`,
  'Definition 7': statement('Stochastically increasing')`
    A random function is stochastically increasing if a larger input never makes its output less
    likely to pass any given threshold.`,
  'Definition 8': statement('The convex order')`
    $X$ is below $Y$, or less spread out, if $\mathbb E[\phi(X)] \le \mathbb E[\phi(Y)]$ for every
    convex $\phi$.`,
  'Definition 9': statement('The increasing convex order')`
    $X$ is below $Y$ if $\mathbb E[\phi(X)] \le \mathbb E[\phi(Y)]$ for every $\phi$ that is both
    increasing and convex.`,
  'Definition 10': statement('Differences')`
    $\Delta F(n) = F(n + 1) - F(n)$. Taking differences again gives $\Delta^2 F$, and then $\Delta^3 F$.`,
  'Definition 11': statement('A selector with the bound f and the reset rate r')`
    A vertex loses every round of a set $S$ with chance at most $\mathcal F(S)$, which obeys two
    rules. First, if the rounds are consecutive and its shares in them add up to $x$, then
    $$\mathcal F(S) \le f(x).$$
    Second, say that a round in which it has share $s_i$ lies between $S_1$ and $S_2$. With
    $\rho = \min(1, r s_i)$,
    $$\mathcal F(S_1 \cup S_2) \le (1 - \rho)\,\mathcal F_{\text{joined}} + \rho\,\mathcal F(S_1)\,\mathcal F(S_2),$$
    where $\mathcal F_{\text{joined}}$ is the bound for both sets had that round never happened.`,
  'Definition 12': statement('Negative association')`
    Random variables are negatively associated if $$\mathbb E[g\,h] \le \mathbb E[g]\,\mathbb E[h]$$
    whenever $g$ and $h$ are increasing functions of two groups of them with no member in common.`,
  'Definition 13': statement('The scores behind a win sequence')`
    At each index $k$, a coin fires with chance $p$. A miss scores $-1$. A firing scores the number
    of misses since the firing before it. That count starts as if the coins had always been running:
    at $z$ with chance $p\,(1 - p)^z$.`,

  'Theorem 1': statement('From F to a ratio, roughly')`
    A selector on $m$ draws with a convex bound $F$ gives the competitive ratio
    $$\Gamma = 1 - \sum_{n=0}^\infty \frac{m^n}{(m + 1)^{n+1}}\,F(n),$$
    under the further conditions of Theorem 6.`,
  'Theorem 2': statement('The ratio from a two-way selector')`
    For $0 < \gamma < 1$, a two-way selector of quality $\gamma$ gives a matching algorithm with the
    competitive ratio $$\Gamma = \frac{3 + 2\gamma}{6 + 3\gamma}.$$`,
  'Theorem 3': statement('From f to a ratio, roughly')`
    A selector on shares with a convex bound $f$ gives the competitive ratio
    $$\Gamma = 1 - \int_0^\infty e^{-t} f(t)\,dt,$$ under the further conditions of Theorem 5.`,
  'Theorem 4': statement('The paper’s main result')`
    Edge-weighted online bipartite matching, with free disposal, has an algorithm whose mean value is
    at least $0.5368 \cdot \mathrm{OPT}$ on every instance.`,
  'Theorem 5': statement('From f to a ratio')`
    Let $f$ be convex with three derivatives, fall from 1 towards 0, and have $-f'$ log-concave. A
    selector with the bound $f$ and the reset rate $r$ gives the competitive ratio
    $$\Gamma = 1 - \int_0^\infty e^{-t} f(t)\,dt,$$ provided that
    $$r \le \frac{-f'(0) - \Gamma}{\Gamma + (1 - \Gamma)\,f'(0)}.$$`,
  'Theorem 6': statement('From F to a ratio')`
    Let $F$ be convex and log-concave, tend to 0, and meet condition (8) on its differences. A
    selector on $m$ draws with the bound $F$ gives the competitive ratio
    $$\Gamma = 1 - \sum_{n=0}^\infty \frac{m^n}{(m + 1)^{n+1}}\,F(n),$$
    provided that $m$ is within the limit (10) on the reset rate.`,
  'Theorem 7': statement('From win sequences to a selector')`
    Say that the entries of a win sequence are negatively associated, have the same law from any
    starting index, and do not ask for too much (26). Then some tournament makes them a selector on
    $m$ draws with the bound $$F(n) = \mathbb E\Big[\prod_{k=1}^n (1 - \text{entry}_k)\Big].$$`,
  'Theorem 8': statement('A coupling, by Müller and Rüschendorf')`
    $X$ is below $Y$ in the increasing convex order exactly when the two can be drawn together so that
    $$\mathbb E[Y \mid X] \ge X,$$ with $Y$ stochastically increasing in $X$.`,

  'Lemma 2.1': statement('A ceiling for two-way quality')`
    No two-way selector has a quality $\gamma$ above $1/3$, so Theorem 2 cannot give more than
    $11/21$. Section 2.4 reports a lower ceiling from Gao et al.: $\gamma \le 1/4$, which gives $14/27$.`,

  'Lemma 5.1': statement('From draws to shares')`
    Take a selector on $m$ draws whose bound $F$ is convex and log-concave, and give it $m$
    independent draws from the shares. The result is a selector on shares with the reset rate
    $r = m$ and the bound $$f(x) = \mathbb E\big[F(N)\big],$$ where $N$ is Poisson with mean $mx$.`,
  'Fact 5.2': statement('Fair noise spreads a variable out')`
    If $X$ and $Y$ can be drawn together with $\mathbb E[Y \mid X] = X$, then
    $\mathbb E[\phi(X)] \le \mathbb E[\phi(Y)]$ for every convex $\phi$.`,
  'Fact 5.3': statement('Sums keep the convex order')`
    Take two sums of independent terms. If each term of the first is below its partner in the second
    in the convex order, then so is the whole sum.`,
  'Proposition 5.4': statement('A Poisson count is more spread out')`
    Let $n$ count the successes of independent coins, and let $N$ be Poisson with the same mean. For
    every convex $F$, $$\mathbb E\big[F(n)\big] \le \mathbb E\big[F(N)\big].$$`,
  'Lemma 5.5': statement('The slopes of f are differences of F')`
    If $f(x) = \mathbb E[F(N)]$, where $N$ is Poisson with mean $mx$, then its $\ell$th derivative is
    $$f^{(\ell)}(x) = m^\ell\,\mathbb E\big[\Delta^\ell F(N)\big].$$`,
  'Lemma 5.6': statement('Finitely many checks give the ratio')`
    Let $F$ be log-concave, and geometric from $n^*$ on. Check, only for counts below $n^*$, that it is
    convex and meets (8) and (12). If $m$ is also within the limit (14), then a selector on $m$ draws
    with the bound $F$ gives the competitive ratio (13), which is
    $$\Gamma = 1 - \sum_{n=0}^\infty \frac{m^n}{(m + 1)^{n+1}}\,F(n).$$`,

  'Fact 6.1': statement('Two inequalities give a ratio')`
    Say that after every arrival, the prices $\alpha_i, \beta_j \ge 0$ satisfy
    $$\alpha_i + \beta_j \ge \Gamma w_{ij} \text{ on every edge,} \quad P \ge D.$$
    Here $D$ is the sum of the prices, and $P$ is at most the mean value. Then the algorithm is
    $\Gamma$-competitive.`,
  'Lemma 6.2': statement('The curve a exists')`
    Let $f$ be as in Theorem 5, and $r$ within the limit (6). Then some falling curve $a$ starts at
    $a(0) = \Gamma$ and has, for every $x > 0$,
    $$\begin{gathered} a'(x) = f'(x) + a(x), \qquad \Gamma f(x) \le a(x), \\ r\,\big(a(x) - \Gamma f(x)\big) \le \Gamma - a(x). \end{gathered}$$`,
  'Proposition 6.3': statement('An offline price never falls')`
    No arrival raises the line $\alpha_i(w)$, whether $w \le w_{ij}$ or $w > w_{ij}$. So $\alpha_i$,
    the area between that line and $\Gamma$, never shrinks, and a covered edge stays covered.`,
  'Lemma 6.4': statement('Water-filling always works')`
    Every arrival has shares $s_i$, adding up to at most 1, for which
    $$\beta_j = \sum_i s_i\,(\Gamma w_{ij} - \alpha_i),$$
    with each $\alpha_i$ as it is after the step. The dummy takes what is left.`,
  'Lemma 6.5': statement('The primal keeps ahead')`
    With the shares that water-filling gives, every arrival has $$\Delta P \ge \Delta D.$$
    The proof shows this for each vertex and each weight level by itself.`,

  'Lemma 7.1': statement('A good tournament makes a selector')`
    Let the entries be negatively associated, with the same law from any starting index. Let the
    tournament be consistent: a contender wins at least as often as it asks. Let it also be
    stochastically ordered: asking for more never hurts a contender, and never helps a rival. Then the
    selector has the bound $$F(n) = \mathbb E\Big[\prod_{k=1}^n (1 - \text{entry}_k)\Big].$$`,
  'Fact 7.2': statement('Independence is enough')`
    Independent random variables are negatively associated.`,
  'Fact 7.3': statement('Independent groups can be pooled')`
    If each of several independent groups is negatively associated, so are all their members together.`,
  'Fact 7.4': statement('Members can be left out')`
    Negatively associated variables stay so when some of them are dropped.`,
  'Fact 7.5': statement('Increasing functions keep negative association')`
    Split negatively associated variables into groups, and take an increasing function of each group.
    The results are negatively associated too.`,
  'Proposition 7.6': statement('So do random increasing functions')`
    Split negatively associated variables into groups, and take a stochastically increasing function
    of each, with coins of its own. The results are negatively associated too.`,
  'Corollary 7.7': statement('The mean of a product')`
    Take stochastically increasing functions $g_1, g_2, \dots \ge 0$ of separate groups of negatively
    associated variables. Then $$\mathbb E[g_1 g_2 \cdots] \le \mathbb E[g_1]\,\mathbb E[g_2] \cdots$$`,
  'Proposition 7.8': statement('All the signs can be flipped')`
    Negatively associated variables stay so when every one of them is negated.`,
  'Proposition 7.9': statement('Asks are negatively associated')`
    If a vertex’s entries are negatively associated, so are its asks in different rounds.`,
  'Lemma 7.10': statement('Separate sets of rounds multiply')`
    Under the conditions of Lemma 7.1, for sets of rounds $S_1, S_2, \dots$ that do not overlap,
    $$\Pr[i \text{ loses them all}] \le \prod_\ell \Pr[i \text{ loses all of } S_\ell].$$`,
  'Lemma 7.11': statement('Losses multiply')`
    Under the conditions of Lemma 7.1, fix what a vertex asks for in each round of a set $S$. Over its
    rivals’ win sequences and the tournament’s coins,
    $$\Pr[\text{it loses all of } S] \le \prod_{j \in S} (1 - \text{ask}_j).$$`,
  'Lemma 7.12': statement('A good tournament exists')`
    If contenders do not ask for too much (26), some tournament has two properties. It is consistent:
    over its rivals’ win sequences and the tournament’s coins, a contender wins at least as often as
    it asks for. And it is stochastically ordered: asking for more never hurts a contender, and never
    helps a rival.`,
  'Lemma 7.13': statement('Smaller asks can be met too')`
    Say that stochastically increasing strengths can meet one set of laws for the asks,
    one law for each number of draws. Then they can meet any laws that are below those in the
    increasing convex order.`,
  'Fact 7.14': statement('Thresholds test the order')`
    $X$ is below $Y$ in the increasing convex order exactly when, for every threshold $t$,
    $$\mathbb E\big[(X - t)_+\big] \le \mathbb E\big[(Y - t)_+\big].$$ Here $(d)_+ = \max(d, 0)$.`,
  'Lemma 7.15': statement('Asks that can be met exactly')`
    Let each contender with $n < m$ draws ask for $u^{(m - n)/n}$, with its own $u$ uniform from 0 to 1.
    Give it the strength $u^{1/n}$, which is spread like the best of $n$ uniform numbers. Then it is
    the strongest with exactly the chance that it asks for.`,

  'Fact 8.1': statement('Only the count of misses is remembered')`
    Given the number of misses since the last firing, the scores to come do not depend on the earlier ones.`,
  'Proposition 8.2': statement('The count of misses keeps its law')`
    At every index $k$, the number of misses since the last firing is $z$ with chance $p\,(1 - p)^z$.`,
  'Corollary 8.3': statement('Any index can be the start')`
    The scores from any index $k$ on have the same law as the scores from the first.`,
  'Lemma 8.4': statement('The last score against the others')`
    An increasing function of the last score is never positively correlated with an increasing
    function of the earlier ones, even given that some of those are misses.`,
  'Lemma 8.5': statement('The scores are negatively associated')`
    For increasing functions $g$ and $h$ of two groups of scores with no index in common,
    $$\mathbb E[g\,h] \le \mathbb E[g]\,\mathbb E[h].$$
    The paper’s proof has a gap at its step (31). Reimer’s inequality gives another proof.`,
  'Lemma 8.6': statement('The entries in closed form')`
    With $G(v)$ the chance of a score below $v$, the score $v$ beats $m - 1$ independent ones, ties
    broken at random, with chance $$W(v) = \frac{G(v + 1)^m - G(v)^m}{m\,\big(G(v + 1) - G(v)\big)}.$$`,
  'Lemma 8.7': statement('F is log-concave')`
    The ratio $F(n + 1)/F(n)$ never rises with $n$. So beyond the last value that is computed, $F$ is
    at most the geometric sequence that goes on with the last ratio.
    The paper’s proof has two gaps. The lab’s certificate checks that bound directly.`,

  'Remark 1': statement('Rounds without the vertex do not matter')`
    Only the rounds in which a vertex is drawn count towards its streak, however many others come between.`,
  'Remark 2': statement('Why m stops at 6')`
    More draws would raise $\Gamma$, but the proof takes $m$ as the reset rate, and (10) limits that
    rate. The authors expect that a finer analysis would allow a larger $m$.`,
  'Remark 3': statement('A level’s mixture can be kept small')`
    Resets can give a level exponentially many pairs $(x, c)$. It is enough to keep each possible $x$,
    with its chance and its mean $c$, and each arrival adds at most one such $x$.`,
  'Remark 4': statement('The strengths can be computed')`
    When the chances take finitely many values, a linear program finds the coupling that the
    strengths need. Other laws can be rounded to such values as finely as one likes.`,
};
