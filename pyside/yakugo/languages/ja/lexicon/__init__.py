"""JMdict and JMnedict."""
