# Runs jobs two at a time, or $LANES: `job TITLE COMMAND...` for each, then `finish`.
lanes=${LANES:-2}
logs=$(mktemp -d)
declare -A running=() # a job's number by its process
titles=() started=() outcomes=() failures=0

# Two busy lanes fill the cores, and numpy's threads would only get in each other's way.
export OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 PYTHONUNBUFFERED=1

# Starts the command as soon as a lane is free.
job() {
  ((${#running[@]} < lanes)) || collect
  local number=${#titles[@]}
  titles+=("$1") started+=("$SECONDS")
  echo "Starting: $1"
  set -m # a process group of its own, so that all of it can be stopped
  (
    status=0
    "${@:2}" >"$logs/$number" 2>&1 </dev/null || status=$?
    echo "$status" >"$logs/$number.status"
  ) &
  set +m
  running[$!]=$number
}

# Waits for a job to end, and prints its output. `wait -n` can miss one that has ended already.
collect() {
  local process number status
  while true; do
    for process in "${!running[@]}"; do
      kill -0 "$process" 2>/dev/null || break 2
    done
    sleep 0.1
  done
  number=${running[$process]}
  unset "running[$process]"
  status=$(cat "$logs/$number.status" 2>/dev/null) || status=unknown
  outcomes[number]=passed
  [[ $status == 0 ]] || outcomes[number]="FAILED (exit code $status)" failures=$((failures + 1))
  outcomes[number]+=" in $((SECONDS - started[number])) s"
  show "$number"
}

show() {
  printf '\n======== %s: %s\n' "${titles[$1]}" "${outcomes[$1]:-STOPPED}"
  cat "$logs/$1"
}

# Waits for the rest, and fails if any job did.
finish() {
  local number
  while ((${#running[@]})); do collect; done
  printf '\n======== All jobs, after %d s\n' "$SECONDS"
  for number in "${!titles[@]}"; do echo "${titles[number]}: ${outcomes[number]}"; done
  ((failures == 0))
}

# A run that is cut short leaves nothing running, and still shows how far each job got.
stop() {
  local process
  for process in "${!running[@]}"; do
    kill -- "-$process" 2>/dev/null || true
    for _ in {1..20}; do kill -0 -- "-$process" 2>/dev/null && sleep 0.1; done # its last words
    show "${running[$process]}"
  done
  rm -rf "$logs"
}
trap stop EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP
