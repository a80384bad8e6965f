package org.lpbench.runner.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class WorkerTreeTest {
    /** The subshell stays a copy of the worker, and its child has loaded a program by the time that it prints. */
    @Test
    void aCopyOfTheWorkerIsNoProgram() throws Exception {
        Process worker = new ProcessBuilder("sh", "-c", "(sh -c 'echo $$; read line'; :); :").start();
        WorkerTree tree = new WorkerTree(worker.toHandle());
        try {
            long program = Long.parseLong(worker.inputReader().readLine());
            assertThat(tree.descendants()).hasSize(2);
            assertThat(tree.programs()).extracting(ProcessHandle::pid).containsExactly(program);
        } finally {
            tree.kill();
        }
    }
}
