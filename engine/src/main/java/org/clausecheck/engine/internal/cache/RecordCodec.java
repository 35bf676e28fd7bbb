package org.clausecheck.engine.internal.cache;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Place;

/**
 * Turns a tree of records into bytes and back, with Kryo, which needs to be told of no record. A place is stored by the
 * position of its file, so that it names the file where that is when it is read.
 *
 * @param files all that the places name, in an order that does not depend on their folder
 */
public record RecordCodec(List<String> files) {
    private static final int FIRST_BYTES = 1 << 16;

    public byte[] write(Object tree) {
        Output output = new Output(FIRST_BYTES, -1);
        kryo().writeObject(output, tree);
        return output.toBytes();
    }

    public <T> T read(byte[] bytes, Class<T> type) {
        return kryo().readObject(new Input(bytes), type);
    }

    private Kryo kryo() {
        Kryo kryo = new Kryo();
        // The cache is the user's own, and holds compiled classes anyway.
        kryo.setRegistrationRequired(false);
        kryo.setClassLoader(RecordCodec.class.getClassLoader());
        kryo.register(Place.class, new PlaceSerializer(files));
        return kryo;
    }

    private static final class PlaceSerializer extends Serializer<Place> {
        private final List<String> files;
        private final Map<String, Integer> positions = new HashMap<>();

        PlaceSerializer(List<String> files) {
            this.files = files;
            for (int position = 0; position < files.size(); position++) {
                positions.put(files.get(position), position);
            }
        }

        @Override
        public void write(Kryo kryo, Output output, Place place) {
            Integer position = positions.get(place.file());
            if (position == null) {
                throw new IllegalArgumentException(place + " lies in none of the files");
            }
            output.writeVarInt(position, true);
            output.writeVarInt(place.line(), true);
            output.writeVarInt(place.column(), true);
        }

        @Override
        public Place read(Kryo kryo, Input input, Class<? extends Place> type) {
            return new Place(files.get(input.readVarInt(true)), input.readVarInt(true), input.readVarInt(true));
        }
    }
}
