package org.litinversion.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.tables.Columns;
import org.litinversion.io.internal.tables.SpectrumTable;
import org.litinversion.io.internal.tables.TransformTable;
import org.litinversion.io.internal.text.Text;

/**
 * A table of numbers, read from a file as people and programs write them. Whatever cannot be read
 * with certainty is refused with an {@link InvalidInputException} that names the file and the line.
 */
public final class Table {

  private final Columns table;

  private Table(Columns table) {
    this.table = table;
  }

  /**
   * Reads a file. Of BIGSTICK's {@code .res} files and KSHELL's logs, the table of strengths is
   * read.
   */
  public static Table read(Path file) {
    return read(file, Layout.standard());
  }

  /** Reads a part of a file. */
  public static Table read(Path file, Layout layout) {
    return of(file.toString(), Text.read(file), layout);
  }

  /** Reads a stream to its end; messages call it by the name. */
  public static Table read(InputStream in, String name) {
    return read(in, name, Layout.standard());
  }

  /** Reads a part of a stream. */
  public static Table read(InputStream in, String name, Layout layout) {
    return of(name, Text.read(in, name), layout);
  }

  private static Table of(String name, String text, Layout layout) {
    Table whole = new Table(new Columns(layout.rows(name, text)));
    return layout.columns().length == 0 ? whole : whole.columns(layout.columns());
  }

  /**
   * The norm, threshold and so on that its comments record. Only the kernel is applied without
   * asking.
   */
  public Recorded recorded() {
    return new Recorded(table.rows.name, comments());
  }

  /** This table with only some columns, counted from 1, in the order given. */
  public Table columns(int... numbers) {
    return new Table(table.pick(numbers));
  }

  /** The titles and comments, the first 200 of them. */
  public List<String> comments() {
    return List.copyOf(table.rows.comments);
  }

  /** The σ_I that a comment {@code # sigma_I = 10} records. */
  public OptionalDouble sigmaI() {
    return table.sigmaI();
  }

  /** The transform in the columns σ_R, L and, unless absent or all zero, the error of L. */
  public Transform transform(double sigmaI) {
    return transforms().transform(sigmaI);
  }

  /**
   * L with its real part, from the columns σ_R, σ_I, Re G, Im G, in any convention of signs. The
   * sum of L is taken to be positive. There may be several σ_I.
   */
  public Transform green() {
    return transforms().green();
  }

  /** The same at a width that is given, for which the columns σ_R, Re G, Im G will do. */
  public Transform green(double sigmaI) {
    return transforms().green(sigmaI);
  }

  /** The transform with a covariance matrix, whose rows and columns follow this table's rows. */
  public Transform transform(double sigmaI, Table covariance) {
    return transforms().transform(sigmaI, covariance.table);
  }

  /** The curve in the columns ω and value. */
  public Curve curve() {
    return table.curve();
  }

  /**
   * The lines in the columns energy and strength. Every row counts, since levels may coincide. They
   * must add up to any total that the file states.
   */
  public List<Line> lines() {
    return new SpectrumTable(table).lines();
  }

  /** Reasons to think that the file is incomplete, or holds one spectrum many times. */
  public List<Warning> warnings() {
    return new SpectrumTable(table).warnings();
  }

  /** The spectrum of the {@link #alphas} and {@link #betas}, with a total strength of 1. */
  public Spectrum lanczos() {
    return Spectrum.ofLanczos(alphas(), betas());
  }

  /** The Lanczos α_i, from the columns α, β or i, α, β. */
  public double[] alphas() {
    return new SpectrumTable(table).lanczosColumn(0);
  }

  /**
   * The Lanczos β_i, which couples rows i and i + 1. Where the first is zero, the file's β_i
   * couples rows i − 1 and i, and the zero is left out.
   */
  public double[] betas() {
    double[] betas = new SpectrumTable(table).lanczosColumn(1);
    return betas[0] == 0 ? Arrays.copyOfRange(betas, 1, betas.length) : betas;
  }

  private TransformTable transforms() {
    return new TransformTable(table, () -> recorded().kernel().orElse(Kernel.LORENTZ));
  }
}
