package io.github.tandemsolver.cluster.internal;

import static java.util.Objects.requireNonNull;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The one task that Hazelcast carries: a message for a worker, whose result is the reply. */
final class Call implements Callable<byte[]>, IdentifiedDataSerializable, HazelcastInstanceAware {
    static final int FACTORY = 7_401;

    private byte[] message;
    private @Nullable MessageHandler handler;

    Call(byte[] message) {
        this.message = message;
    }

    @Override
    public byte[] call() {
        return handler == null ? MessageHandler.refusal("The worker is still starting.") : handler.answer(message);
    }

    @Override
    public void setHazelcastInstance(HazelcastInstance member) {
        handler = (MessageHandler) member.getUserContext().get(HazelcastConfigs.NAME);
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return 1;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeByteArray(message);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        message = requireNonNull(in.readByteArray());
    }
}
