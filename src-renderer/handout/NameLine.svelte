<script lang="ts"></script>

<p>Name <span></span></p>

<style>
  p {
    margin-block: 0.8rem;
  }

  span {
    display: inline-block;
    width: 20rem;
    border-bottom: 1px solid var(--ink);
  }
</style>
