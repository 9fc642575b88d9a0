<script lang="ts"></script>

<button class="link">Add a page here</button>
